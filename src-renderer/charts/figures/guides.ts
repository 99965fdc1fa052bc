import { clamp } from '../../../src-shared/numerics/grid.ts';
import type { Box, Frame } from '../figure.ts';
import { isolated, label, stroke } from '../paint.ts';
import type { Guide, Point } from '../types.ts';

const BAND_OPACITY = 0.11;
const LABEL_ROWS = 3;

/** The part of the plot that a guide covers, or undefined if it is out of sight. */
function boxOf({ axis, at, to = at }: Guide, frame: Frame): Box | undefined {
  const { min, max } = frame[axis];
  if (!(Math.max(at, to) >= min && Math.min(at, to) <= max)) return undefined;
  const [a, b] = [at, to].map((value) => {
    const inSight = clamp(value, min, max);
    return frame.toPixel({ x: inSight, y: inSight })[axis];
  });
  const [start, size] = [Math.min(a, b), Math.abs(b - a)];
  return axis === 'x'
    ? { ...frame.area, left: start, width: size }
    : { ...frame.area, top: start, height: size };
}

export function paintGuides(guides: readonly Guide[], frame: Frame): void {
  const { context, theme } = frame;
  for (const guide of guides) {
    const box = boxOf(guide, frame);
    if (!box) continue;
    const colour = theme.colour(guide.colour ?? 'muted');
    isolated(context, () => {
      if (Math.min(box.width, box.height) >= 1) {
        context.globalAlpha = BAND_OPACITY;
        context.fillStyle = colour;
        context.fillRect(box.left, box.top, box.width, box.height);
      } else {
        context.beginPath();
        context.moveTo(box.left, box.top);
        context.lineTo(box.left + box.width, box.top + box.height);
        stroke(context, colour, 1, [4, 3]);
      }
    });
  }
}

/** The label of an upright guide takes the free row, at the foot or the head, that hides least of `drawn`. */
export function labelGuides(guides: readonly Guide[], drawn: readonly Point[], frame: Frame): void {
  const { context, theme, area } = frame;
  const rows = Array.from({ length: LABEL_ROWS }, (_, row) => (row + 0.65) * theme.lineHeight)
    .flatMap((inset) => [area.top + area.height - inset, area.top + inset])
    .map((y) => ({ y, taken: [] as [number, number][] }));
  const pixels = drawn.map(frame.toPixel);
  context.font = theme.font;
  for (const guide of guides) {
    const box = boxOf(guide, frame);
    if (!box || !guide.label) continue;
    const colour = theme.colour(guide.colour ?? 'muted');
    if (guide.axis === 'y') {
      const above = box.top - theme.lineHeight > area.top;
      const y = box.top + (above ? -0.55 : 0.65) * theme.lineHeight;
      label(frame, guide.label, { x: area.left + area.width - 4, y }, colour, 'right');
      continue;
    }
    const width = context.measureText(guide.label).width + 8;
    const fits = box.left + width <= area.left + area.width;
    const left = fits ? box.left : box.left + box.width - width;
    const hidden = (row: { y: number }): number =>
      pixels.filter(({ x, y }) => x > left && x < left + width && Math.abs(y - row.y) < theme.lineHeight)
        .length;
    const free = rows.filter(({ taken }) => taken.every(([from, to]) => left > to || left + width < from));
    const row = free.sort((a, b) => hidden(a) - hidden(b)).at(0);
    if (!row) continue;
    row.taken.push([left, left + width]);
    label(frame, guide.label, { x: left + 4, y: row.y }, colour);
  }
}
