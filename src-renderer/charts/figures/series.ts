import type { ChartDataset } from 'chart.js';
import { clamp } from '../../../src-shared/numerics/grid.ts';
import type { Frame, Scales } from '../figure.ts';
import { isolated, POINT_RADIUS, STALE_OPACITY, STROKES, tracePath } from '../paint.ts';
import { sampleAt, thinLine } from '../samples.ts';
import { fractionOf } from '../scale.ts';
import type { ChartTheme } from '../theme.ts';
import type { Coloured, Point, Series, Values } from '../types.ts';

const ENVELOPE_OPACITY = 0.22;
const BAR_OPACITY = 0.8;
/** Points closer than this many pixels are drawn as one. */
const POINT_CELL = 3;

/** Whether a series has values only at its samples, and none between them. */
export const isDiscrete = ({ style }: Series): boolean =>
  style === 'points' || style === 'bars' || style === 'rows';

export const pointAt = ({ x, y }: Series, index: number): Point => ({
  x: sampleAt(x, index),
  y: sampleAt(y, index),
});

function thinPoints(series: Series, scales: Scales, width: number): number[] {
  const cells = Math.ceil(width / POINT_CELL);
  const kept = new Map<number, number>();
  for (let i = 0; i < series.x.length; i++) {
    const column = Math.round(cells * fractionOf(scales.x, sampleAt(series.x, i)));
    const row = Math.round(cells * fractionOf(scales.y, sampleAt(series.y, i)));
    if (column >= 0 && column <= cells && row >= 0 && row <= cells) kept.set(row * (cells + 1) + column, i);
  }
  return [...kept.values()];
}

/** The samples to draw on a plot `width` pixels wide. */
export const visiblePoints = (series: Series, scales: Scales, width: number): Point[] =>
  (isDiscrete(series)
    ? thinPoints(series, scales, width)
    : thinLine(series.x, series.y, scales.x, width)
  ).map((index) => pointAt(series, index));

/** A line or its points for chart.js; `unit` holds each axis's unit in SI. Filled styles have none. */
export function datasetOf(
  series: Coloured<Series>,
  scales: Scales,
  unit: Point,
  width: number,
  theme: ChartTheme,
): ChartDataset<'line', Point[]>[] {
  const { style = 'line' } = series;
  if (style === 'envelope' || style === 'bars' || style === 'rows') return [];
  const colour = theme.colour(series.colour, series.stale ? STALE_OPACITY : 1);
  const drawable = (y: number): boolean => Number.isFinite(y) && (y > 0 || !scales.y.log);
  // Unless told that a line is thinned already, chart.js snaps it to whole pixels, which puts kinks in it.
  const thinned = { _decimated: true };
  return [
    {
      ...thinned,
      data: visiblePoints(series, scales, width).map(({ x, y }) => ({
        x: x / unit.x,
        y: drawable(y) ? y / unit.y : NaN,
      })),
      showLine: style !== 'points',
      borderColor: colour,
      borderWidth: STROKES[style].width,
      borderDash: STROKES[style].dash,
      borderJoinStyle: 'round',
      pointRadius: style === 'points' || series.x.length === 1 ? POINT_RADIUS : 0,
      pointBackgroundColor: colour,
      pointBorderColor: theme.background,
      pointBorderWidth: 1,
    },
  ];
}

/** The least distance between neighbouring bars. */
export function pitchOf(places: Values): number {
  let pitch = Infinity;
  for (let i = 1; i < places.length; i++) {
    pitch = Math.min(pitch, Math.abs(sampleAt(places, i) - sampleAt(places, i - 1)) || Infinity);
  }
  return pitch < Infinity ? pitch : 1;
}

function paintBars(series: Series, frame: Frame): void {
  const level = series.style === 'rows';
  const half = pitchOf(level ? series.y : series.x) * (level ? 0.32 : 0.46);
  const pixel = (x: number, y: number): Point =>
    frame.toPixel({ x: clamp(x, frame.x.min, frame.x.max), y: clamp(y, frame.y.min, frame.y.max) });
  for (let i = 0; i < series.x.length; i++) {
    const { x, y } = pointAt(series, i);
    const base = series.base ? sampleAt(series.base, i) : 0;
    const [a, b] = level
      ? [pixel(base, y - half), pixel(x, y + half)]
      : [pixel(x - half, base), pixel(x + half, y)];
    frame.context.fillRect(a.x, a.y, b.x - a.x, b.y - a.y);
  }
}

function paintEnvelope(series: Series, frame: Frame): void {
  const edge = (y: Values): Point[] =>
    visiblePoints({ ...series, y }, frame, frame.area.width).filter((point) => Number.isFinite(point.y));
  tracePath(frame, [...edge(series.y), ...edge(series.base ?? series.y).reverse()]);
  frame.context.fill();
}

/** Envelopes, bars and rows, which lie under the lines. */
export function paintFill(series: Coloured<Series>, frame: Frame): void {
  const { style, stale, colour } = series;
  if (style !== 'envelope' && style !== 'bars' && style !== 'rows') return;
  isolated(frame.context, () => {
    const opacity = (style === 'envelope' ? ENVELOPE_OPACITY : BAR_OPACITY) * (stale ? STALE_OPACITY : 1);
    frame.context.fillStyle = frame.theme.colour(colour, opacity);
    (style === 'envelope' ? paintEnvelope : paintBars)(series, frame);
  });
}
