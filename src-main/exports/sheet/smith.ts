import { withMinusSign } from '../../../src-shared/design/units.ts';
import type { Point, Shape } from '../../../src-shared/drawing/shapes.ts';
import { smithGrid } from '../../../src-shared/drawing/smith-grid.ts';
import { block, type Block } from './blocks.ts';
import { marks, note, stretches, type Look } from './plot.ts';
import { INK } from './theme.ts';

/** Points are reflection coefficients, as real and imaginary part. */
export interface Locus extends Omit<Look, 'name'> {
  readonly points: readonly Point[];
}

/** Noise can carry a measured reflection a little beyond the rim. */
const LARGEST_SHOWN = 1.04;

/** A Smith chart as wide as the block, with a circle at the |S11| of `limit`. */
export function smithChart(
  width: number,
  height: number,
  portImpedance: number,
  limit: number,
  loci: readonly Locus[],
): Block {
  const radius = Math.min(width / 2 - 16, height / 2 - 15);
  const place = ([re, im]: Point): Point => [width / 2 + radius * re, height / 2 + 5 - radius * im];
  const grid = smithGrid(undefined, 72);
  const lines = grid.flatMap(({ kind, value, points }) => {
    const colour = kind === 'resistance' && value === 0 ? INK.muted : INK.grid;
    return marks(
      points.map(({ re, im }) => place([re, im])),
      { colour, mark: 'thin' },
    );
  });
  const labels = grid.flatMap(({ kind, value, labelAt: { re, im } }): Shape[] => {
    if (value === 0) return [];
    if (kind === 'resistance') {
      // Away from the centre, where the limit's circle and a matched locus lie.
      const side = value < 1 ? -1 : 1;
      return [
        note(String(value), place([re + (2 * side) / radius, im - 8 / radius]), side < 0 ? 'end' : 'start'),
      ];
    }
    const outside = place([re * (1 + 12 / radius), im * (1 + 7 / radius) - 2.4 / radius]);
    return [note(withMinusSign(`${value < 0 ? '-' : ''}j${Math.abs(value)}`), outside, 'middle')];
  });

  const limitCircle = Array.from({ length: 73 }, (_, i) =>
    place([limit * Math.cos((i * Math.PI) / 36), limit * Math.sin((i * Math.PI) / 36)]),
  );
  return block(height, [
    note(`Impedance / ${portImpedance} Ω`, [0, 8], 'start', INK.text),
    ...lines.reverse(),
    ...marks(limitCircle, { colour: INK.fail, mark: 'dashed' }),
    ...labels,
    ...loci.flatMap(({ points, ...look }) =>
      stretches(points, ([re, im]) => Math.hypot(re, im) <= LARGEST_SHOWN).flatMap((part) =>
        marks(part.map(place), look),
      ),
    ),
  ]);
}
