import type { Page, Placed } from '../../../src-shared/drawing/page.ts';
import { circle, type Label, type Paint, type Shape } from '../../../src-shared/drawing/shapes.ts';
import { PAPER_PALETTE } from '../../../src-shared/drawing/style.ts';
import type { Board } from './board.ts';
import { filmsOf } from './films.ts';
import { contoursOf } from './true-size.ts';

const { background, copper, layer, muted, substrate, text } = PAPER_PALETTE;
const WIDTH = 600;
const EDGE = { stroke: muted, width: 0.6 };

const label = (words: string, x: number, y: number, fill: string, anchor: Label['anchor']): Label => ({
  kind: 'text',
  text: words,
  x,
  y,
  fill,
  anchor,
  size: 9,
});

/** Draws circles in millimetres so that the board's outline gets the given radius. */
const scaled =
  (board: Board, outline: number) =>
  (x: number, radius: number, paint: Paint): Shape =>
    circle([(x * outline) / board.outlineRadius, 0], (radius * outline) / board.outlineRadius, paint);

/** The layers of the board shop's package side by side, each with the outline and the hole. */
export function filmsPicture(board: Board): Page {
  const films = filmsOf(board);
  const pitch = WIDTH / films.length;
  const radius = pitch / 2 - 12;
  const disc = scaled(board, radius);
  const parts = films.map(({ fileName, title, shows, discs }, i): Placed => {
    const ink = shows === 'copper' ? copper : layer;
    const [name, detail] = title.split(': ');
    const shapes = [
      disc(0, board.outlineRadius, { fill: substrate }),
      ...discs.map(({ x, diameter, clears }) => disc(x, diameter / 2, { fill: clears ? substrate : ink })),
      disc(0, board.outlineRadius, EDGE),
      disc(board.feedOffset, board.holeDiameter / 2, { fill: background, ...EDGE }),
      label(name, 0, radius + 15, text, 'middle'),
      label(detail, 0, radius + 27, muted, 'middle'),
      label(fileName, 0, radius + 39, muted, 'middle'),
    ];
    return { x: (i + 0.5) * pitch, y: radius + 12, scale: 1, shapes };
  });
  return { width: WIDTH, height: 2 * radius + 62, parts };
}

/** The circles of the DXF and SVG, with their layers and sizes. */
export function contoursPicture(board: Board): Page {
  const radius = 125;
  const disc = scaled(board, radius);
  const shapes = contoursOf(board).flatMap((contour, i) => {
    const { x, fill, hidden } = contour;
    const size = `Ø ${Number((2 * contour.radius).toFixed(4))} mm at x = ${Number(x.toFixed(4))} mm`;
    return [
      disc(x, contour.radius, { ...EDGE, fill, dash: hidden ? [3, 2] : undefined }),
      label(contour.layer, radius + 40, 34 * i - 55, text, 'start'),
      label(size, radius + 40, 34 * i - 43, muted, 'start'),
    ];
  });
  return { width: WIDTH, height: 2 * radius + 30, parts: [{ x: 200, y: radius + 15, scale: 1, shapes }] };
}
