import type { Design } from '../design/design.ts';
import { layerParameters } from '../design/parameters.ts';
import { formatNumber } from '../design/units.ts';
import { caption } from './dimensions.ts';
import type { Levels } from './section-levels.ts';
import { box, line, type Shape } from './shapes.ts';
import type { Style } from './style.ts';

const PLATE = 5;

/** Half-widths about the axis. */
export interface Widths {
  readonly axis: number;
  readonly patch: number;
  readonly board: number;
  readonly plates: number;
}

export const namesOfLayer = (index: number): string[] => layerParameters(index).map(({ name }) => name);

export function housing(
  { gap, standoff }: Design,
  levels: Levels,
  { axis, plates }: Widths,
  style: Style,
): Shape[] {
  const plate = (top: number): Shape =>
    box([axis - plates, top], [axis + plates, top + PLATE], { fill: style.palette.metal });
  const name = (text: string, y: number): Shape[] =>
    caption({ name: text, parameters: [] }, [axis, y], 'middle', style);
  return [
    ...(gap < Infinity
      ? [plate(levels.cover - PLATE), ...name('Cover', 6.5)]
      : name('Open air', levels.cover - 4)),
    ...(standoff < Infinity ? [plate(levels.plate)] : []),
    ...(standoff > 0 ? name(standoff < Infinity ? 'Lower plate' : 'Open air', levels.plate + 13) : []),
  ];
}

export function board(design: Design, levels: Levels, widths: Widths, style: Style): Shape[] {
  const { axis } = widths;
  const { palette } = style;
  const slab = (half: number, top: number, bottom: number, fill: string, lit: string[]): Shape =>
    box([axis - half, top], [axis + half, bottom], { fill, ...style.pen(...lit) });
  const layers = levels.layers.map((top, i) =>
    slab(widths.board, top, i ? levels.layers[i - 1] : levels.substrate, palette.layer, namesOfLayer(i)),
  );
  const litLast = (shape: Shape): number => Number(shape.kind === 'path' && shape.stroke === palette.accent);
  const dielectrics = [
    ...layers,
    slab(widths.board, levels.substrate, levels.ground, palette.substrate, [
      'eps_r',
      'tan_delta',
      'board_radius',
    ]),
  ].sort((a, b) => litLast(a) - litLast(b));
  return [
    ...dielectrics,
    ...(design.standoff > 0
      ? [slab(widths.board, levels.ground, levels.ground + 3, palette.copper, [])]
      : []),
    slab(widths.patch, levels.copper, levels.substrate, palette.copper, ['radius', 'copper', 'conductivity']),
  ];
}

/** The pin, up from its connector and through a hole in the ground, with εr on the free side of the axis. */
export function feed(design: Design, levels: Levels, { axis, patch }: Widths, style: Style): Shape[] {
  const x = axis + (patch * design.feedOffset) / design.radius;
  const half = Math.max(1.2, (patch * design.pinDiameter) / design.radius / 2);
  const { background, copper, muted } = style.palette;
  const permittivity = { name: `εr ${formatNumber(design.epsR, 4)}`, parameters: ['eps_r'] };
  return [
    box([x - half - 2.5, levels.ground + 0.4], [x + half + 2.5, levels.ground + PLATE + 0.4], {
      fill: background,
    }),
    box([x - half, levels.substrate], [x + half, levels.ground + 12], {
      fill: copper,
      ...style.pen('feed_offset', 'pin_diameter'),
    }),
    line([axis, levels.copper - 6], [axis, levels.ground + 12], {
      stroke: muted,
      width: 0.5,
      dash: [6, 2, 1, 2],
    }),
    ...caption(permittivity, [axis - half - 4, (levels.substrate + levels.ground) / 2], 'end', style),
  ];
}
