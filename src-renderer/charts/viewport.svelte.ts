import type { AxisName, Figure, Frame, ScaleSettings } from './figure.ts';
import { rememberedScale } from './memory.ts';
import { aboveZero, fractionOf, panned, partOf, zoomed, type Scale, type ScaleSetting } from './scale.ts';
import type { Point } from './types.ts';

export type Direction = 'x' | 'y';

export interface ChartIdentity {
  readonly id: string;
  readonly link?: string;
  readonly figure: Figure;
}

/** A chart's scales, and the ways in which the user moves them. */
export class Viewport {
  readonly #chart: () => ChartIdentity;
  readonly #stored = {
    // A Smith chart's horizontal axis is not the frequency that its link shares.
    x: rememberedScale(() => (this.#linked ? this.#chart().link : undefined) ?? this.#chart().id, 'x'),
    y: rememberedScale(() => this.#chart().id, 'y'),
    value: rememberedScale(() => this.#chart().id, 'value'),
  };

  readonly settings: ScaleSettings = $derived({
    x: this.#stored.x.value,
    y: this.#stored.y.value,
    value: this.#stored.value.value,
  });

  readonly isSet = $derived(
    Object.values(this.settings).some(({ min, max }) => min !== undefined || max !== undefined),
  );

  constructor(chart: () => ChartIdentity) {
    this.#chart = chart;
  }

  get #linked(): boolean {
    return this.#chart().figure.kind === 'graph';
  }

  set(axis: AxisName, setting: ScaleSetting): void {
    this.#stored[axis].value = setting;
  }

  /** Makes every end automatic again. */
  reset(): void {
    for (const stored of Object.values(this.#stored)) {
      const { min, max, log } = stored.value;
      if (min !== undefined || max !== undefined) stored.value = { log };
    }
  }

  /** Magnifies about a pixel, or about the centre. */
  zoom(frame: Frame, directions: readonly Direction[], factor: number, pixel?: Point): void {
    const at = pixel && frame.toValue(pixel);
    this.#change(frame, directions, (scale, axis) =>
      zoomed(scale, factor, at && fractionOf(scale, at[axis])),
    );
  }

  /** Brings what `frame` shows at one pixel to another. */
  drag(frame: Frame, directions: readonly Direction[], from: Point, to: Point): void {
    const [start, end] = [frame.toValue(from), frame.toValue(to)];
    this.#change(frame, directions, (scale, axis) =>
      panned(scale, fractionOf(scale, start[axis]) - fractionOf(scale, end[axis])),
    );
  }

  zoomToBox(frame: Frame, corner: Point, opposite: Point): void {
    this.#change(frame, ['x', 'y'], (scale, axis) => {
      const [a, b] = [corner, opposite].map((pixel) => fractionOf(scale, frame.toValue(pixel)[axis]));
      return partOf(scale, Math.min(a, b), Math.max(a, b));
    });
  }

  #change(
    frame: Frame,
    directions: readonly Direction[],
    move: (scale: Scale, axis: Direction) => Scale,
  ): void {
    for (const axis of this.#chart().figure.equalAspect ? (['x', 'y'] as const) : directions) {
      const moved = move(frame[axis], axis);
      this.set(axis, this.#chart().figure.axes[axis].positive ? aboveZero(moved) : moved);
    }
  }
}
