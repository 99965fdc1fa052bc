import type { Hertz, Unit } from '../../src-shared/design/units.ts';
import type { ComplexArray } from '../../src-shared/numerics/complex.ts';

/** Values in SI. A line breaks at a null or a value that is not finite. */
export type Values = ArrayLike<number | null>;

export interface Range {
  readonly min: number;
  readonly max: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Axis {
  readonly label: string;
  /** The unit shown; data stay in SI. For any other: `{ symbol: '%', size: 0.01 }`. */
  readonly unit?: Unit | { readonly symbol: string; readonly size: number };
  /** The ends of the scale until the user sets others. An end left out follows the data. */
  readonly min?: number;
  readonly max?: number;
  /** Values that a scale which follows the data keeps in sight. */
  readonly include?: readonly number[];
  /** How far a scale follows the data, and no further. */
  readonly within?: Partial<Range>;
  /** Zooming and panning stop at zero, as for a frequency. */
  readonly positive?: boolean;
  /** The values take either sign, so no logarithmic scale is offered. */
  readonly signed?: boolean;
  /** Names for the values 0, 1, 2…, as on a tornado chart. A vertical axis lists them from the top. */
  readonly categories?: readonly string[];
}

/** A place in the theme's palette of traces, or a meaning. */
export type Colour = number | 'pass' | 'fail' | 'warning' | 'muted';

export interface Trace {
  /** Shown in the legend; unique within a chart. */
  readonly label: string;
  /** Defaults to the trace's place in its list. */
  readonly colour?: Colour;
  /** Drawn faint: it belongs to an earlier input. */
  readonly stale?: boolean;
  /** False for what a pin should not copy, such as a measurement. */
  readonly pinnable?: boolean;
  /** Gives the legend's entry a button that removes it. */
  readonly onremove?: () => void;
}

export type LineStyle = 'line' | 'dashed' | 'dotted' | 'thin' | 'points';

export interface Series extends Trace {
  /** Ascending, except for `points` and `rows`. */
  readonly x: Values;
  readonly y: Values;
  /** `bars` stand upright at each x, and `rows` lie level at each y. */
  readonly style?: LineStyle | 'envelope' | 'bars' | 'rows';
  /** The other edge of an envelope, or where bars and rows start (0 without it). */
  readonly base?: Values;
}

/** A marked line, or with `to` a shaded band. */
export interface Guide {
  readonly axis: 'x' | 'y';
  readonly at: number;
  readonly to?: number;
  readonly label?: string;
  readonly colour?: Colour;
}

/** A reflection coefficient over ascending frequencies. */
export interface SmithTrace extends Trace {
  readonly frequencies: ArrayLike<Hertz>;
  readonly s11: ComplexArray;
  readonly style?: LineStyle;
}

/** A scalar over a rectangle, for a colour map. */
export interface ScalarField {
  /** Ascending sample positions, evenly spaced or not. */
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /** The value at (x[i], y[j]) is `values[j * x.length + i]`; NaN leaves the place blank. */
  readonly values: ArrayLike<number>;
}

/** A line drawn over a colour map, in the map's own coordinates. */
export interface Outline {
  readonly points: readonly Point[];
  readonly closed?: boolean;
  /** Filled solid, as metal is. */
  readonly filled?: boolean;
  readonly dashed?: boolean;
  /** Written beside the first point. */
  readonly label?: string;
}

/** What every chart takes. */
export interface ChartProps {
  /** Scales, markers and pins are kept under this name across restarts: "yield/histogram". */
  readonly id: string;
  readonly title: string;
  /** A line beside the title, exported with the picture: "50 Ω, at the feed". */
  readonly note?: string;
  /** What qualifies the data. A button under the plot lists them, so that the plot keeps its size. */
  readonly warnings?: readonly string[];
  /** The data belong to an earlier input. */
  readonly stale?: boolean;
  /** Charts that name the same link share their markers and their horizontal scale. */
  readonly link?: string;
  /** Shown in place of the data while there are none. */
  readonly placeholder?: string;
  /** Replaces the chart's own pinning, which copies its traces. */
  readonly onpin?: () => void;
}

/** A trace whose colour has been settled. */
export type Coloured<T extends Trace> = T & { readonly colour: Colour };
