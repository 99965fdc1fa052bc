import { Colors, DxfWriter, point3d, Units } from '@tarikjabiri/dxf';
import { PAPER_PALETTE } from '../../../src-shared/drawing/style.ts';
import { escapeXml } from '../text.ts';
import { describeOutline, type Board } from './board.ts';

const { copper, substrate, background, muted } = PAPER_PALETTE;
const SVG_MARGIN = 1;

export interface Contour {
  readonly layer: string;
  readonly x: number;
  readonly radius: number;
  readonly fill: string;
  /** It lies on the far side, and is dashed in a picture. */
  readonly hidden?: boolean;
  readonly dxfColour: Colors;
}

/** The board's circles in painting order, in millimetres. */
export const contoursOf = (board: Board): Contour[] => [
  { layer: 'OUTLINE', x: 0, radius: board.outlineRadius, fill: substrate, dxfColour: Colors.White },
  { layer: 'PATCH', x: 0, radius: board.patchRadius, fill: copper, dxfColour: Colors.Red },
  {
    layer: 'GROUND_CLEARANCE',
    x: board.feedOffset,
    radius: board.clearanceDiameter / 2,
    fill: 'none',
    hidden: true,
    dxfColour: Colors.Blue,
  },
  {
    layer: 'HOLE',
    x: board.feedOffset,
    radius: board.holeDiameter / 2,
    fill: background,
    dxfColour: Colors.Green,
  },
];

const describe = (board: Board): string =>
  `True size in millimetres, seen from the patch's side. The outline is ${describeOutline(board)}.`;

/** One circle to a layer and nothing else, so that a CAD or CAM program needs no cleaning up. */
export function boardDxf(board: Board): string {
  const dxf = new DxfWriter();
  const extent = board.outlineRadius;
  dxf.setUnits(Units.Millimeters);
  dxf.setVariable('$MEASUREMENT', { 70: 1 });
  dxf.setVariable('$EXTMIN', { 10: -extent, 20: -extent, 30: 0 });
  dxf.setVariable('$EXTMAX', { 10: extent, 20: extent, 30: 0 });
  for (const { layer, x, radius, dxfColour } of contoursOf(board)) {
    dxf.addLayer(layer, dxfColour);
    dxf.addCircle(point3d(x, 0), radius, { layerName: layer });
  }
  return `999\n${describe(board)}\n${dxf.stringify()}\n`;
}

/** One unit is a millimetre. The patch has no stroke, which would enlarge it. */
export function boardSvg(board: Board, title: string): string {
  const half = Number((board.outlineRadius + SVG_MARGIN).toFixed(6));
  const circles = contoursOf(board).map(({ layer, x, radius, fill, hidden }) => {
    const id = layer.toLowerCase().replace('_', '-');
    const dash = hidden ? ' stroke-dasharray="0.4 0.3"' : '';
    const stroke = hidden || layer === 'OUTLINE' ? ` stroke="${muted}" stroke-width="0.1"${dash}` : '';
    return `  <circle id="${id}" cx="${x}" cy="0" r="${radius}" fill="${fill}"${stroke}/>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${2 * half}mm" height="${2 * half}mm" viewBox="${-half} ${-half} ${2 * half} ${2 * half}">`,
    `  <title>${escapeXml(title)}</title>`,
    `  <desc>${describe(board)}</desc>`,
    ...circles,
    '</svg>',
    '',
  ].join('\n');
}
