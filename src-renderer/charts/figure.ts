import type { ChartDataset } from 'chart.js';
import type { Scale, ScaleSetting } from './scale.ts';
import type { ChartTheme } from './theme.ts';
import type { Axis, Colour, Point, Series, Values } from './types.ts';

export interface Scales {
  readonly x: Scale;
  readonly y: Scale;
}

/** `value` is a colour map's colour scale. */
export type AxisName = 'x' | 'y' | 'value';
export type ScaleSettings = Readonly<Partial<Record<AxisName, ScaleSetting>>>;

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** A plot as laid out on a canvas. */
export interface Frame extends Scales {
  readonly context: CanvasRenderingContext2D;
  readonly theme: ChartTheme;
  readonly area: Box;
  toPixel(point: Point): Point;
  toValue(pixel: Point): Point;
}

/** A place on the horizontal axis, a frequency on a Smith chart, or with `y` a point on a map. */
export interface Marker {
  readonly x: number;
  readonly y?: number;
}

export interface MarkedValue {
  readonly label: string;
  readonly text: string;
  readonly colour: Colour;
  readonly style?: Series['style'];
  readonly at: Point;
  readonly stale?: boolean;
}

/** What a marker reads. */
export interface Reading {
  readonly place: string;
  /** Where its upright line stands, on charts that draw one. */
  readonly line?: number;
  readonly values: readonly MarkedValue[];
}

export interface Column {
  readonly header: string;
  readonly values: Values | readonly string[];
}

/** What tells one kind of chart from another. Zoom, markers, the keyboard and exports are written once, over this. */
export interface Figure {
  readonly axes: { readonly x: Axis; readonly y: Axis; readonly value?: Axis };
  /** On a `graph`, y depends on x; on a `map` and a `smith` chart both are places. */
  readonly kind: 'graph' | 'map' | 'smith';
  /** The axes along which a marker is placed. */
  readonly markerAxes: { readonly x: Axis; readonly y?: Axis };
  readonly equalAspect?: boolean;
  /** Room on the right, as for a colour bar, in lines of text. */
  readonly rightMargin?: number;
  readonly empty: boolean;
  scales(settings: ScaleSettings): Scales;
  /** What chart.js draws, in the axes' units. */
  datasets?(scales: Scales, width: number, theme: ChartTheme): ChartDataset<'line', Point[]>[];
  /** Drawn under the datasets, clipped to the plot. */
  paint(frame: Frame, settings: ScaleSettings): void;
  /** Drawn over them, unclipped. */
  annotate?(frame: Frame, settings: ScaleSettings): void;
  /** Some of the points drawn, for the readout to keep clear of. */
  landmarks?(scales: Scales): Point[];
  markerAt(pixel: Point, frame: Frame): Marker | undefined;
  /** The marker moved by some steps right and up. */
  moved(marker: Marker, steps: Point, frame: Frame): Marker;
  /** A marker on the lowest or highest value in sight. */
  extreme(which: 'lowest' | 'highest', frame: Frame): Marker | undefined;
  read(marker: Marker, frame: Frame): Reading;
  columns(): Column[];
}
