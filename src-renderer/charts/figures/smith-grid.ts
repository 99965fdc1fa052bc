import { formatNumber, type Ohms } from '../../../src-shared/design/units.ts';
import { SMITH_VALUES, smithGrid, type SmithLine } from '../../../src-shared/drawing/smith-grid.ts';
import type { Complex } from '../../../src-shared/numerics/complex.ts';
import type { Frame } from '../figure.ts';
import { isInside, label, stroke, tracePath } from '../paint.ts';
import type { Point } from '../types.ts';

/** Finer grids for a larger rim, whose radius is given in pixels. */
const GRIDS = [
  { radius: 220, values: SMITH_VALUES, segments: 72 },
  { radius: 700, values: [0.1, 0.2, 0.4, 0.6, 0.8, 1, 1.4, 2, 3, 5, 10], segments: 160 },
  {
    radius: Infinity,
    values: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.4, 1.6, 2, 3, 5, 10, 20],
    segments: 480,
  },
];
const drawn = new Map<number, SmithLine[]>();

export const asPoint = ({ re, im }: Complex): Point => ({ x: re, y: im });

export const rimRadius = ({ area, x }: Frame): number => area.width / (x.max - x.min);

function linesFor(frame: Frame): SmithLine[] {
  const level = GRIDS.findIndex(({ radius }) => rimRadius(frame) <= radius);
  const lines = drawn.get(level) ?? smithGrid(GRIDS[level].values, GRIDS[level].segments);
  drawn.set(level, lines);
  return lines;
}

function labelLine({ kind, value, labelAt, points }: SmithLine, reference: Ohms, frame: Frame): void {
  const { muted, lineHeight } = frame.theme;
  const ohms = formatNumber(Math.abs(value) * reference, 3);
  const home = frame.toPixel(asPoint(labelAt));
  if (kind === 'resistance') {
    // Cut off at the plot's edge, 150 would read as 15.
    const place = { x: home.x + 2, y: home.y + 0.6 * lineHeight };
    const end = { ...place, x: place.x + 0.5 * lineHeight * ohms.length };
    if (isInside(frame, place) && isInside(frame, end)) label(frame, ohms, place, muted);
  } else if (value !== 0) {
    // Just outside the rim; on a zoomed chart, where the arc comes into sight.
    const outside = { x: home.x + 1.3 * lineHeight * labelAt.re, y: home.y - 0.6 * lineHeight * labelAt.im };
    const place = isInside(frame, outside)
      ? outside
      : points
          .map((point) => frame.toPixel(asPoint(point)))
          .find((pixel) => isInside(frame, pixel, -lineHeight));
    if (place) label(frame, `${value > 0 ? '' : '−'}j${ohms}`, place, muted, 'center');
  }
}

/** Circles of resistance and arcs of reactance, labelled in ohms. */
export function paintSmithGrid(frame: Frame, reference: Ohms): void {
  const { context, theme } = frame;
  const lines = linesFor(frame);
  for (const { value, points } of lines) {
    tracePath(frame, points.map(asPoint));
    stroke(context, value === 0 || value === 1 ? theme.border : theme.colour('muted', 0.2), 1);
  }
  for (const line of lines) labelLine(line, reference, frame);
}
