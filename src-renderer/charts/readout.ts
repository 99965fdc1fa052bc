import type { Box, Figure, Frame, MarkedValue, Marker, Reading } from './figure.ts';
import { clipped, dot, isInside, label, paintSwatch, stroke } from './paint.ts';
import type { Point } from './types.ts';

const PADDING = 5;
const SPACE = 8;
const BULLET = 18;
/** Covering a marker is as bad as covering this many points of a trace. */
const MARKER_WEIGHT = 200;

/** A marker and its name; the one under the pointer has none. */
export interface NamedMarker {
  readonly name: string;
  readonly marker: Marker;
  readonly active?: boolean;
}

/** A run of the readout's text, placed relative to the box. */
interface Word extends Point {
  readonly text: string;
  readonly width: number;
  readonly value?: MarkedValue;
}

/** A reading in words, for a screen reader. */
export const describe = ({ place, values }: Reading): string =>
  [place, ...values.map(({ label, text }) => `${label} ${text}`)].join(', ');

function paintMarks({ name, active }: NamedMarker, { line, values }: Reading, frame: Frame): void {
  const { context, theme, area } = frame;
  if (line !== undefined) {
    const { x } = frame.toPixel({ x: line, y: frame.y.min });
    context.beginPath();
    context.moveTo(x, area.top);
    context.lineTo(x, area.top + area.height);
    stroke(context, theme.colour('muted', active ? 0.9 : 0.45), 1);
  }
  const pixels = values.map(({ at }) => frame.toPixel(at));
  values.forEach(({ colour }, i) => {
    dot(context, pixels[i], 3.5, theme.colour(colour));
    stroke(context, theme.background, 1.5);
  });
  const foot = line === undefined ? [] : [frame.toPixel({ x: line, y: frame.y.min })];
  const anchor = [...pixels, ...foot].find((pixel) => isInside(frame, pixel));
  if (!anchor) return;
  const y = Math.max(anchor.y - 0.6 * theme.lineHeight, area.top + 0.6 * theme.lineHeight);
  const onRight = anchor.x < area.left + area.width - 2 * theme.lineHeight;
  label(frame, name, { x: anchor.x + (onRight ? 6 : -6), y }, theme.text, onRight ? 'left' : 'right');
}

/** A line for each marker, wrapped to the plot's width. */
function layOut(rows: readonly { heading: string; values: readonly MarkedValue[] }[], frame: Frame): Word[] {
  const { context, theme, area } = frame;
  context.font = theme.font;
  const words: Word[] = [];
  let y = 0;
  for (const { heading, values } of rows) {
    let x = 0;
    for (const value of [undefined, ...values]) {
      const text = value?.text ?? heading;
      const width = context.measureText(text).width + (value ? BULLET : 0);
      if (x > 0 && x + width > area.width - 4 * PADDING) [x, y] = [2 * SPACE, y + theme.lineHeight];
      words.push({ text, value, x, y, width });
      x += width + SPACE;
    }
    y += theme.lineHeight;
  }
  return words;
}

/** The place along either side of the plot that hides the fewest of `points`. */
function clearestPlace(width: number, height: number, points: readonly Point[], area: Box): Point {
  const inset = (room: number): number[] => [PADDING, Math.max(PADDING, room - PADDING)];
  const [top, bottom] = inset(area.height - height);
  const corners = [top, bottom, (top + bottom) / 2].flatMap((down) =>
    inset(area.width - width).map((across) => ({ x: area.left + across, y: area.top + down })),
  );
  const hidden = corners.map(
    (corner) =>
      points.filter(
        ({ x, y }) => x >= corner.x && x <= corner.x + width && y >= corner.y && y <= corner.y + height,
      ).length,
  );
  return corners[hidden.indexOf(Math.min(...hidden))];
}

/** Draws the markers, and their values at a side of the plot. */
export function paintMarkers(figure: Figure, markers: readonly NamedMarker[], frame: Frame): void {
  if (markers.length === 0) return;
  const { context, theme } = frame;
  const readings = markers.map(({ marker }) => figure.read(marker, frame));
  const words = layOut(
    readings.map(({ place, values }, i) => ({ heading: `${markers[i].name}  ${place}`.trim(), values })),
    frame,
  );
  const width = Math.max(...words.map((word) => word.x + word.width)) + 2 * PADDING;
  const height = Math.max(...words.map((word) => word.y)) + theme.lineHeight + PADDING;
  const marked = readings.flatMap(({ values }, i) =>
    markers[i].name && values[0] ? Array<Point>(MARKER_WEIGHT).fill(values[0].at) : [],
  );
  const corner = clearestPlace(
    width,
    height,
    [...(figure.landmarks?.(frame) ?? []), ...marked].map(frame.toPixel),
    frame.area,
  );

  clipped(frame, () => {
    markers.forEach((marker, i) => paintMarks(marker, readings[i], frame));
    context.beginPath();
    context.roundRect(corner.x, corner.y, width, height, 4);
    context.globalAlpha = 0.92;
    context.fillStyle = theme.background;
    context.fill();
    context.globalAlpha = 1;
    stroke(context, theme.border, 0.75);
    for (const { text, value, x, y } of words) {
      const at = { x: corner.x + PADDING + x, y: corner.y + (PADDING + theme.lineHeight) / 2 + y };
      if (value) paintSwatch(frame, value, at, BULLET - 4);
      label(
        frame,
        text,
        { ...at, x: at.x + (value ? BULLET : 0) },
        value && !value.stale ? theme.text : theme.muted,
      );
    }
  });
}
