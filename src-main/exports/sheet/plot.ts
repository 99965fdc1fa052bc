import {
  box,
  circle,
  line,
  polyline,
  type Label,
  type Point,
  type Shape,
} from '../../../src-shared/drawing/shapes.ts';
import type { Axis } from './axis.ts';
import { block, type Block, type Column } from './blocks.ts';
import { INK, SMALL_SIZE } from './theme.ts';

/** How a series looks, on the plot and in the legend. */
export interface Look {
  readonly name: string;
  readonly colour: string;
  readonly mark?: 'line' | 'thin' | 'dashed' | 'dots' | 'rings' | 'area';
}

const MARGIN = { left: 30, right: 10, top: 15, bottom: 23 };

export const note = (text: string, [x, y]: Point, anchor: Label['anchor'], fill = INK.muted): Label => ({
  kind: 'text',
  text,
  x,
  y,
  anchor,
  fill,
  size: SMALL_SIZE,
});

/** Points that are already in a block's coordinates. An area is the box between two corners. */
export function marks(points: readonly Point[], { colour, mark = 'line' }: Omit<Look, 'name'>): Shape[] {
  if (mark === 'dots') return points.map((point) => circle(point, 2, { fill: colour }));
  if (mark === 'rings') return points.map((point) => circle(point, 3.2, { stroke: colour, width: 0.9 }));
  if (points.length < 2) return [];
  if (mark === 'area') return [box(points[0], points[1], { fill: colour })];
  const dash = mark === 'dashed' ? [3, 2] : undefined;
  return [polyline(points, { stroke: colour, width: mark === 'line' ? 1.3 : 0.7, dash })];
}

/** Splits a line where a point is missing or unwanted. */
export function stretches(points: readonly Point[], isShown: (point: Point) => boolean): Point[][] {
  const found: Point[][] = [[]];
  for (const point of points) {
    if (isShown(point)) found[found.length - 1].push(point);
    else if (found[found.length - 1].length > 0) found.push([]);
  }
  return found;
}

/** A chart on two axes, drawn in the order of the calls. Values beyond the vertical axis are held at its ends. */
export class Plot {
  private readonly under: Shape[] = [];
  private readonly over: Shape[] = [];
  private readonly width: number;
  private readonly height: number;
  private readonly x: Axis;
  private readonly y: Axis;

  constructor(width: number, height: number, x: Axis, y: Axis) {
    this.width = width;
    this.height = height;
    this.x = x;
    this.y = y;
  }

  add(points: readonly Point[], look: Omit<Look, 'name'>): this {
    const isShown = ([x, y]: Point): boolean =>
      !Number.isNaN(y) && (look.mark === 'area' || (x >= this.x.min && x <= this.x.max));
    const shapes = stretches(points, isShown).flatMap((part) =>
      marks(
        part.map((point) => this.place(point)),
        look,
      ),
    );
    (look.mark === 'area' ? this.under : this.over).push(...shapes);
    return this;
  }

  /** A bar lies over the grid, where an area lies under it. */
  bar(corner: Point, opposite: Point, fill: string): this {
    this.over.push(box(this.place(corner), this.place(opposite), { fill }));
    return this;
  }

  toBlock(): Block {
    const [left, top] = this.place([this.x.min, this.y.max]);
    const [right, bottom] = this.place([this.x.max, this.y.min]);
    const frame = box([left, top], [right, bottom], { stroke: INK.muted, width: 0.5 });
    const grid = { stroke: INK.grid, width: 0.5 };
    const upright = this.x.ticks.flatMap(({ value, text }) => {
      const [x] = this.place([value, 0]);
      return [line([x, top], [x, bottom], grid), note(text, [x, bottom + 9], 'middle')];
    });
    const level = this.y.ticks.flatMap(({ value, text }) => {
      const [, y] = this.place([0, value]);
      return [line([left, y], [right, y], grid), note(text, [left - 3, y + 2.4], 'end')];
    });
    return block(this.height, [
      ...this.under,
      ...upright,
      ...level,
      frame,
      ...this.over,
      note(this.y.title, [0, top - 7], 'start', INK.text),
      note(this.x.title, [(left + right) / 2, bottom + 19], 'middle', INK.text),
    ]);
  }

  private place([x, y]: Point): Point {
    const share = (value: number, { min, max }: Axis): number =>
      Math.min(1, Math.max(0, (value - min) / (max - min)));
    const left = Math.max(MARGIN.left, ...this.y.ticks.map(({ text }) => 4.1 * text.length + 4));
    return [
      left + share(x, this.x) * (this.width - left - MARGIN.right),
      MARGIN.top + (1 - share(y, this.y)) * (this.height - MARGIN.top - MARGIN.bottom),
    ];
  }
}

/** Samples and names, flowing across the column. */
export function legend({ width, type }: Column, looks: readonly Look[]): Block {
  const [sample, rowHeight] = [14, 10];
  let [x, y] = [0, 6];
  const shapes = looks.flatMap((look) => {
    const name = type.shorten(look.name, Math.min(width - sample - 4, 220), SMALL_SIZE);
    const needed = sample + 4 + type.font.widthOf(name, SMALL_SIZE);
    if (x + needed > width) [x, y] = [0, y + rowHeight];
    const rise = look.mark === 'area' ? 3 : 0;
    const isPoint = look.mark === 'dots' || look.mark === 'rings';
    const points: Point[] = isPoint
      ? [[x + sample - 4, y]]
      : [
          [x, y - rise],
          [x + sample, y + rise],
        ];
    const label = note(name, [x + sample + 4, y + 2.4], 'start', INK.text);
    x += needed + 12;
    return [...marks(points, look), label];
  });
  return block(y + 5, shapes);
}
