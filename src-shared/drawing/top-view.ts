import type { Design } from '../design/design.ts';
import { arrow, caption, captionWidth, span, type Caption } from './dimensions.ts';
import { box, circle, line, polyline, type Drawing, type Point, type Shape } from './shapes.ts';
import { Style, type DrawingOptions } from './style.ts';

const HEIGHT = 172;
const LARGEST_RADIUS = 68;
/** A board beyond this many patch radii is drawn smaller than it is, with a broken edge. */
const LARGEST_BOARD_TO_SCALE = 1.8;

function captions(design: Design, style: Style): Record<'radius' | 'board' | 'pin' | 'feed', Caption> {
  const boardRadius = design.boardRadius < Infinity ? style.length(design.boardRadius) : 'wide';
  return {
    radius: { name: 'Patch radius', value: style.length(design.radius), parameters: ['radius'] },
    board: { name: 'Board radius', value: boardRadius, parameters: ['board_radius'] },
    pin: { name: 'Pin diameter', value: style.length(design.pinDiameter), parameters: ['pin_diameter'] },
    feed: { name: 'Feed offset', value: style.length(design.feedOffset), parameters: ['feed_offset'] },
  };
}

/** The antenna from the patch's side, with the pin to the right of the centre. */
export function topView(design: Design, options: DrawingOptions = {}): Drawing {
  const style = new Style(options);
  const { palette } = style;
  const texts = captions(design, style);
  const margin = Math.max(...Object.values(texts).map(captionWidth)) + 9;
  const outer = Math.min(LARGEST_RADIUS, style.width / 2 - margin);
  const ratio = design.boardRadius / design.radius;
  const patch = outer / (ratio === Infinity ? 1.2 : Math.min(ratio, LARGEST_BOARD_TO_SCALE));
  const [x, y] = [style.width / 2, 74];
  const centre: Point = [x, y];
  const polar = (radius: number, degrees: number, [fromX, fromY] = centre): Point => [
    fromX + radius * Math.cos((degrees * Math.PI) / 180),
    fromY - radius * Math.sin((degrees * Math.PI) / 180),
  ];
  const pin = polar((patch * design.feedOffset) / design.radius, 0);
  const pinRadius = Math.max(1.8, (patch * design.pinDiameter) / design.radius / 2);

  /** A leader from `start` through `elbow`, and on level to a caption beside the board. */
  const leader = (text: Caption, start: Point, elbow: Point, side: 1 | -1): Shape[] => {
    const end = x + side * (outer + 5);
    return [
      polyline([start, elbow, [end, elbow[1]]], { ...style.pen(...text.parameters), width: 0.5 }),
      ...caption(text, [end + side * 3, elbow[1]], side > 0 ? 'start' : 'end', style),
    ];
  };
  const radial = (text: Caption, radius: number, degrees: number): Shape[] => [
    ...arrow(centre, polar(radius, degrees), style.pen(...text.parameters)),
    ...leader(text, polar(radius, degrees), polar(outer + 4, degrees), -1),
  ];

  const boardPaint = {
    fill: palette.substrate,
    ...style.pen('board_radius', 'eps_r', 'tan_delta'),
    dash: ratio > LARGEST_BOARD_TO_SCALE ? [4, 3] : undefined,
  };
  const centreLine = { stroke: palette.muted, width: 0.5, dash: [6, 2, 1, 2] };
  const feedPen = style.pen('feed_offset');
  const below = y + outer + 12;
  const pinEdge = polar(pinRadius, 70, pin);
  const pinElbow: Point = [Math.min(pin[0] + 16, x + outer + 4), y - outer * 0.65];
  return {
    width: style.width,
    height: HEIGHT,
    description: `Top view: ${Object.values(texts)
      .map(({ name, value }) => `${name} ${value}`)
      .join(', ')}`,
    shapes: [
      ratio === Infinity
        ? box([x - outer, y - outer], [x + outer, y + outer], boardPaint)
        : circle(centre, outer, boardPaint),
      circle(centre, patch, { fill: palette.copper, ...style.pen('radius', 'copper', 'conductivity') }),
      line([x - outer - 4, y], [x + outer + 4, y], centreLine),
      line([x, y - outer - 4], [x, y], centreLine),
      ...[x, pin[0]].map((at) => line([at, y], [at, below + 4], { ...feedPen, width: 0.5 })),
      ...span([x, below], [pin[0], below], feedPen),
      line([pin[0], below], [x + outer + 5, below], { ...feedPen, width: 0.5 }),
      ...caption(texts.feed, [Math.max(x + outer + 8, pin[0] + 11), below], 'start', style),
      circle(pin, pinRadius, { fill: palette.background, ...style.pen('pin_diameter', 'feed_offset') }),
      ...radial(texts.radius, patch, 140),
      ...(ratio === Infinity
        ? caption(texts.board, [x - outer - 8, y + outer * 0.65], 'end', style)
        : radial(texts.board, outer, 220)),
      ...arrow(pinElbow, pinEdge, style.pen('pin_diameter')),
      ...leader(texts.pin, pinElbow, pinElbow, 1),
    ],
  };
}
