import { untrack } from 'svelte';
import type { Frame, Marker } from './figure.ts';
import { Markers } from './markers.svelte.ts';
import { clipped, stroke } from './paint.ts';
import { Plot, type Scene } from './plot.ts';
import { describe, paintMarkers } from './readout.ts';
import { chartTheme } from './theme.ts';
import type { Point } from './types.ts';
import { Viewport, type ChartIdentity } from './viewport.svelte.ts';

/** One chart on the screen: its canvas, kept in step with its figure, scales and markers. */
export class ChartController {
  readonly chart: () => ChartIdentity;
  readonly viewport = new Viewport(() => this.chart());
  readonly markers = new Markers(() => this.chart().link ?? this.chart().id);
  width = $state(0);
  height = $state(0);
  /** The pixel under the pointer, whose values are read out. */
  pointer = $state.raw<Point>();
  /** Two corners of the box being dragged to zoom. */
  selection = $state.raw<readonly [Point, Point]>();
  /** For screen readers: what the last key did. */
  announcement = $state('');
  #plot: Plot | undefined;
  #pending: { readonly draw: () => void; readonly request: number } | undefined;

  constructor(chart: () => ChartIdentity) {
    this.chart = chart;
  }

  /** Undefined while there is nothing to act on. */
  get frame(): Frame | undefined {
    this.#drawPending();
    return this.chart().figure.empty ? undefined : this.#plot?.frame;
  }

  get scene(): Scene {
    const { width, height } = this;
    const { settings } = this.viewport;
    return {
      figure: this.chart().figure,
      settings,
      theme: chartTheme(),
      width,
      height,
      pixelRatio: devicePixelRatio,
    };
  }

  /** For `{@attach}`. Only a new scene is laid out afresh; markers and the pointer just repaint. */
  readonly attach = (canvas: HTMLCanvasElement): (() => void) => {
    const plot = untrack(() => new Plot(canvas, (frame) => this.#paintOverlay(frame)));
    const scene = $derived(this.scene);
    let shown: Scene | undefined;
    this.#plot = plot;
    $effect(() => {
      const [next] = [scene, this.markers.all, this.pointer, this.selection];
      if (next.width === 0 || next.height === 0) return;
      const draw = (): void => {
        if (next === shown) plot.repaint();
        else plot.show(next);
        shown = next;
      };
      this.#pending = { draw, request: this.#pending?.request ?? requestAnimationFrame(this.#drawPending) };
    });
    return () => {
      if (this.#pending) cancelAnimationFrame(this.#pending.request);
      this.#pending = undefined;
      plot.destroy();
    };
  };

  /** However many changes come between two frames of the screen, the chart is drawn once. */
  readonly #drawPending = (): void => {
    const pending = this.#pending;
    if (!pending) return;
    cancelAnimationFrame(pending.request);
    this.#pending = undefined;
    untrack(pending.draw);
  };

  /** The first goes to the lowest point, as on a network analyser; later ones spread over the plot. */
  addMarker(): void {
    const { frame } = this;
    if (!frame) return;
    const { figure } = this.chart();
    const { left, top, width, height } = frame.area;
    const count = this.markers.all.length;
    const spread = (0.5 + count * 0.382) % 1;
    const marker: Marker | undefined =
      (count === 0 ? figure.extreme(figure.kind === 'map' ? 'highest' : 'lowest', frame) : undefined) ??
      figure.markerAt({ x: left + width * spread, y: top + height / 2 }, frame);
    if (marker) this.markers.add(marker);
    this.announceMarker();
  }

  announceMarker(): void {
    const { frame } = this;
    const { active } = this.markers;
    this.announcement =
      frame && active
        ? `M${active.number}: ${describe(this.chart().figure.read(active, frame))}`
        : 'No markers';
  }

  #paintOverlay(frame: Frame): void {
    const { figure } = this.chart();
    const { pointer, selection } = this;
    const hovered = pointer && figure.markerAt(pointer, frame);
    paintMarkers(figure, [...this.markers.all, ...(hovered ? [{ name: '', marker: hovered }] : [])], frame);
    if (!selection) return;
    const { context, theme } = frame;
    const [from, to] = selection;
    clipped(frame, () => {
      context.beginPath();
      context.rect(from.x, from.y, to.x - from.x, to.y - from.y);
      context.fillStyle = theme.colour(0, 0.12);
      context.fill();
      stroke(context, theme.colour(0), 1);
    });
  }
}
