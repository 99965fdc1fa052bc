export type Point = readonly [x: number, y: number];

export interface Path {
  readonly kind: 'path';
  /** SVG path data. */
  readonly d: string;
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly dash?: readonly number[];
}

export interface Label {
  readonly kind: 'text';
  readonly text: string;
  readonly x: number;
  /** The baseline. */
  readonly y: number;
  readonly size: number;
  readonly fill: string;
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly bold?: boolean;
}

export type Shape = Path | Label;
export type Paint = Omit<Path, 'kind' | 'd'>;

/** Plain shapes in painting order, with y downwards, for a screen or a page to draw. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  /** The drawing in words, for a screen reader. */
  readonly description: string;
  readonly shapes: readonly Shape[];
}

const round = (value: number): number => Number(value.toFixed(4));
const at = ([x, y]: Point): string => `${round(x)} ${round(y)}`;

export const polyline = (points: readonly Point[], paint: Paint): Path => ({
  kind: 'path',
  d: `M${points.map(at).join('L')}`,
  ...paint,
});

export const polygon = (points: readonly Point[], paint: Paint): Path => ({
  kind: 'path',
  d: `M${points.map(at).join('L')}Z`,
  ...paint,
});

export const line = (from: Point, to: Point, paint: Paint): Path => polyline([from, to], paint);

export const box = ([left, top]: Point, [right, bottom]: Point, paint: Paint): Path =>
  polygon(
    [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ],
    paint,
  );

export function circle([x, y]: Point, radius: number, paint: Paint): Path {
  const halfTo = (end: number): string => `A${at([radius, radius])} 0 0 0 ${at([end, y])}`;
  return { kind: 'path', d: `M${at([x + radius, y])}${halfTo(x - radius)}${halfTo(x + radius)}Z`, ...paint };
}

/** Enough room for a label in a wide sans-serif font, for layout where no font can be measured. */
export const roomFor = (text: string, size: number): number => text.length * size * 0.62;
