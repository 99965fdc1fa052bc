import { clamp } from '../../src-shared/numerics/grid.ts';
import type { ChartController } from './controller.svelte.ts';
import type { Frame } from './figure.ts';
import { isInside } from './paint.ts';
import type { Point } from './types.ts';
import type { Direction } from './viewport.svelte.ts';

/** In pixels: how near a marker must be to be grabbed, and how far a press must move to be a drag. */
const GRAB = 8;
const DRAG = 4;
/** A sideways drag leaves an automatic vertical scale alone unless it strays this far. */
const STRAY = 24;
const ZOOM_PER_PIXEL = 0.002;

const pixelOf = ({ offsetX, offsetY }: MouseEvent): Point => ({ x: offsetX, y: offsetY });

function scrolls(element: Element | null): boolean {
  if (!element) return false;
  const overflows = element.scrollHeight > element.clientHeight + 1;
  return (
    (overflows && /auto|scroll/.test(getComputedStyle(element).overflowY)) || scrolls(element.parentElement)
  );
}

/** What the mouse, a pen or a finger does on a chart. */
export class PointerGestures {
  readonly #chart: ChartController;
  #drag: { move: (pixel: Point) => void; end?: (pixel: Point) => void } | undefined;

  constructor(chart: ChartController) {
    this.#chart = chart;
  }

  readonly onpointerdown = (event: PointerEvent & { currentTarget: HTMLElement }): void => {
    const { frame, markers, viewport } = this.#chart;
    if (!frame || event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const start = pixelOf(event);
    const grabbed = this.#markerNear(start, frame);
    const moved = (pixel: Point, axis: Direction): number => Math.abs(pixel[axis] - start[axis]);
    if (event.shiftKey) {
      this.#drag = {
        move: (pixel) => (this.#chart.selection = [start, pixel]),
        end: (pixel) => {
          if (Math.min(moved(pixel, 'x'), moved(pixel, 'y')) > DRAG) viewport.zoomToBox(frame, start, pixel);
        },
      };
    } else if (grabbed !== undefined) {
      const { left, top, width, height } = frame.area;
      const move = ({ x, y }: Point): void => {
        const pixel = { x: clamp(x, left, left + width), y: clamp(y, top, top + height) };
        const marker = this.#chart.chart().figure.markerAt(pixel, frame);
        if (marker) markers.move(grabbed, marker);
      };
      this.#drag = { move };
    } else {
      const allowed = this.#directionsAt(start, frame, ['x', 'y']);
      const free = allowed.length === 1 || this.#chart.chart().figure.kind !== 'graph';
      const threshold = { x: DRAG, y: free || viewport.settings.y?.min !== undefined ? DRAG : STRAY };
      let directions: Direction[] = [];
      const move = (pixel: Point): void => {
        directions = allowed.filter(
          (axis) => directions.includes(axis) || moved(pixel, axis) > threshold[axis],
        );
        if (directions.length > 0) viewport.drag(frame, directions, start, pixel);
      };
      this.#drag = { move };
    }
  };

  readonly onpointermove = (event: PointerEvent & { currentTarget: HTMLElement }): void => {
    const { frame } = this.#chart;
    const pixel = pixelOf(event);
    const hovering = !this.#drag && frame && isInside(frame, pixel);
    const grabbable = hovering && this.#markerNear(pixel, frame) !== undefined;
    this.#chart.pointer = hovering && !grabbable ? pixel : undefined;
    event.currentTarget.style.cursor = this.#drag ? 'grabbing' : grabbable ? 'grab' : '';
    this.#drag?.move(pixel);
  };

  readonly onpointerup = (event: PointerEvent): void => {
    this.#drag?.end?.(pixelOf(event));
    this.onpointercancel();
  };

  readonly onpointercancel = (): void => {
    this.#drag = undefined;
    this.#chart.selection = undefined;
  };

  readonly onpointerleave = (): void => {
    this.#chart.pointer = undefined;
  };

  /** Adds a marker, or removes the one there. */
  readonly ondblclick = (event: MouseEvent): void => {
    const { frame, markers } = this.#chart;
    const pixel = pixelOf(event);
    if (!frame || !isInside(frame, pixel)) return;
    const existing = this.#markerNear(pixel, frame);
    const marker = this.#chart.chart().figure.markerAt(pixel, frame);
    if (existing !== undefined) markers.remove(existing);
    else if (marker) markers.add(marker);
    this.#chart.pointer = undefined;
  };

  /** On a page that scrolls, the wheel zooms only a chart that was clicked, or with Ctrl. */
  readonly onwheel = (event: WheelEvent & { currentTarget: HTMLElement }): void => {
    const { frame, viewport } = this.#chart;
    const { currentTarget: target, ctrlKey, deltaY, deltaMode } = event;
    if (!frame || deltaY === 0) return;
    if (!ctrlKey && document.activeElement !== target && scrolls(target)) return;
    event.preventDefault();
    const pixel = pixelOf(event);
    const factor = Math.exp(-ZOOM_PER_PIXEL * clamp(deltaY * (deltaMode ? 30 : 1), -300, 300));
    const usual: Direction[] = this.#chart.chart().figure.kind === 'graph' ? ['x'] : ['x', 'y'];
    viewport.zoom(frame, this.#directionsAt(pixel, frame, usual), factor, pixel);
  };

  /** Over an axis, only that axis moves. */
  #directionsAt({ x, y }: Point, { area }: Frame, inside: Direction[]): Direction[] {
    return x < area.left ? ['y'] : y > area.top + area.height ? ['x'] : inside;
  }

  #markerNear(pixel: Point, frame: Frame): number | undefined {
    if (!isInside(frame, pixel)) return undefined;
    return this.#chart.markers.all.findLast(({ marker }) => {
      const { line, values } = this.#chart.chart().figure.read(marker, frame);
      const onLine = line === undefined ? [] : [{ x: frame.toPixel({ x: line, y: 0 }).x, y: pixel.y }];
      const handles = [...onLine, ...values.map(({ at }) => frame.toPixel(at))];
      return handles.some(({ x, y }) => Math.hypot(x - pixel.x, y - pixel.y) <= GRAB);
    })?.number;
  }
}
