import { line, polygon, roomFor, type Label, type Point, type Shape } from './shapes.ts';
import { FONT_SIZE, LINE_HEIGHT, type Style } from './style.ts';

const HEAD = 5.5;

/** What a dimension measures and how much, with the parameters that light it. */
export interface Caption {
  readonly name: string;
  readonly value?: string;
  readonly parameters: readonly string[];
}

type Pen = ReturnType<Style['pen']>;

/** An arrowhead whose tip is at `to`. */
function head([fromX, fromY]: Point, to: Point, pen: Pen): Shape {
  const angle = Math.atan2(to[1] - fromY, to[0] - fromX);
  const length = HEAD + pen.width;
  const barb = (turn: number): Point => [
    to[0] - length * Math.cos(angle + turn),
    to[1] - length * Math.sin(angle + turn),
  ];
  return polygon([to, barb(0.33), barb(-0.33)], { fill: pen.stroke });
}

export const arrow = (from: Point, to: Point, pen: Pen): Shape[] => [
  line(from, to, pen),
  head(from, to, pen),
];

/** A horizontal or vertical dimension line. Where its heads do not fit, they point in from outside. */
export function span(start: Point, end: Point, pen: Pen): Shape[] {
  const length = Math.hypot(end[0] - start[0], end[1] - start[1]);
  if (length > 2.6 * HEAD) return [...arrow(start, end, pen), head(end, start, pen)];
  const [dx, dy] = length > 0 ? [(end[0] - start[0]) / length, (end[1] - start[1]) / length] : [1, 0];
  const beyond = ([x, y]: Point, sign: number): Point => [x + sign * 9 * dx, y + sign * 9 * dy];
  return [line(start, end, pen), ...arrow(beyond(start, -1), start, pen), ...arrow(beyond(end, 1), end, pen)];
}

export const captionWidth = ({ name, value = '' }: Caption): number =>
  Math.max(roomFor(name, FONT_SIZE - 1), roomFor(value, FONT_SIZE));

export const captionHeight = ({ value }: Caption): number => (value === undefined ? 1 : 2) * LINE_HEIGHT;

/** The name above the value, centred on `y`. */
export function caption(content: Caption, [x, y]: Point, anchor: Label['anchor'], style: Style): Label[] {
  const { accent, muted, text } = style.palette;
  const lit = style.isLit(...content.parameters);
  const baseline = y - captionHeight(content) / 2 + FONT_SIZE - 1;
  const common = { kind: 'text', x, anchor } as const;
  const name = {
    ...common,
    text: content.name,
    y: baseline,
    size: FONT_SIZE - 1,
    fill: lit ? accent : muted,
  };
  if (content.value === undefined) return [name];
  const value = { text: content.value, y: baseline + LINE_HEIGHT - 1, size: FONT_SIZE, bold: lit };
  return [name, { ...common, ...value, fill: lit ? accent : text }];
}

/** Centres for blocks listed from the top down, near where each is wanted, apart and within the bounds. */
export function spread(
  blocks: readonly { y: number; height: number }[],
  top: number,
  bottom: number,
): number[] {
  const centres: number[] = [];
  let limit = top;
  for (const { y, height } of blocks) {
    centres.push(Math.max(y, limit + height / 2));
    limit = centres[centres.length - 1] + height / 2;
  }
  limit = bottom;
  for (let i = blocks.length - 1; i >= 0; i--) {
    centres[i] = Math.min(centres[i], limit - blocks[i].height / 2);
    limit = centres[i] - blocks[i].height / 2;
  }
  return centres;
}
