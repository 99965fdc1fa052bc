import type { Frame } from './figure.ts';
import type { Colour, LineStyle, Point, Series } from './types.ts';

export const STALE_OPACITY = 0.35;
export const POINT_RADIUS = 3.5;

export const STROKES: Record<LineStyle, { width: number; dash: number[] }> = {
  line: { width: 2, dash: [] },
  dashed: { width: 1.5, dash: [6, 4] },
  dotted: { width: 1.5, dash: [2, 3] },
  thin: { width: 1, dash: [] },
  points: { width: 0, dash: [] },
};

/** Runs `draw` and then puts the context's settings back. */
export function isolated(context: CanvasRenderingContext2D, draw: () => void): void {
  context.save();
  draw();
  context.restore();
}

export function clipped({ context, area }: Frame, draw: () => void): void {
  isolated(context, () => {
    context.beginPath();
    context.rect(area.left, area.top, area.width, area.height);
    context.clip();
    draw();
  });
}

export const isInside = ({ area }: Frame, { x, y }: Point, margin = 0.5): boolean =>
  Math.abs(x - area.left - area.width / 2) <= area.width / 2 + margin &&
  Math.abs(y - area.top - area.height / 2) <= area.height / 2 + margin;

/** Starts a path through `points`, given as values; it breaks at one that has no place on the plot. */
export function tracePath(frame: Frame, points: Iterable<Point>): void {
  const { context } = frame;
  context.beginPath();
  let drawing = false;
  for (const point of points) {
    const { x, y } = frame.toPixel(point);
    const placed = Number.isFinite(x + y);
    if (placed && drawing) context.lineTo(x, y);
    else if (placed) context.moveTo(x, y);
    drawing = placed;
  }
}

export function stroke(
  context: CanvasRenderingContext2D,
  colour: string,
  width: number,
  dash: number[] = [],
): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.lineJoin = 'round';
  context.setLineDash(dash);
  context.stroke();
  context.setLineDash([]);
}

export function dot(
  context: CanvasRenderingContext2D,
  { x, y }: Point,
  radius: number,
  colour: string,
): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = colour;
  context.fill();
}

/** A short piece of a trace, from `at` to the right, as a legend shows it. */
export function paintSwatch(
  { context, theme }: Pick<Frame, 'context' | 'theme'>,
  { style = 'line', colour, stale }: Pick<Series, 'style' | 'stale'> & { readonly colour: Colour },
  at: Point,
  length: number,
): void {
  const paint = theme.colour(colour, style === 'envelope' || stale ? STALE_OPACITY : 1);
  if (style === 'points') return dot(context, { x: at.x + length / 2, y: at.y }, POINT_RADIUS, paint);
  const { width, dash } = style in STROKES ? STROKES[style as LineStyle] : { width: 8, dash: [] };
  context.beginPath();
  context.moveTo(at.x, at.y);
  context.lineTo(at.x + length, at.y);
  stroke(context, paint, width, dash);
}

/** Text with a rim of the background's colour, legible over any line. */
export function label(
  { context, theme }: Frame,
  text: string,
  { x, y }: Point,
  colour: string,
  align: CanvasTextAlign = 'left',
): void {
  context.font = theme.font;
  context.textAlign = align;
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  context.lineWidth = 3;
  context.strokeStyle = theme.background;
  context.strokeText(text, x, y);
  context.fillStyle = colour;
  context.fillText(text, x, y);
}
