import { stackHeight, type Design } from '../../../src-shared/design/design.ts';
import type { Metres } from '../../../src-shared/design/units.ts';
import { slabsOf } from '../../../src-shared/walls/fem/geometry.ts';
import type { HalfSection } from '../../../src-shared/walls/fem/section.ts';
import type { Outline, Range, ScalarField } from '../../charts/types.ts';

/** As shares of the height in view: a plate, and metal that has no thickness. */
const PLATE = 0.05;
const FOIL = 0.008;
/** In patch radii: how far from the board the first view reaches, up or down, for a plate and for open air. */
const FARTHEST_PLATE = 1;
const OPEN_AIR = 0.35;

/** Both halves of the section, in dB against the mean field under the patch's edge. */
export function sectionLevels({ rho, z, magnitudes }: HalfSection, { thickness }: Design): ScalarField {
  const half = rho.length;
  const values = new Float64Array(2 * magnitudes.length);
  magnitudes.forEach((magnitude, index) => {
    const [row, column] = [Math.floor(index / half), index % half];
    const centre = (2 * row + 1) * half;
    values[centre + column] = values[centre - 1 - column] = 20 * Math.log10(magnitude * thickness + 1e-6);
  });
  return { x: [...rho.map((x) => -x).reverse(), ...rho], y: z, values };
}

/** The heights first in view: both plates where they are near, so that the thin board is drawn enlarged. */
export function heightsInView(design: Design): Range {
  const reach = (distance: Metres): Metres =>
    distance <= FARTHEST_PLATE * design.radius ? distance : OPEN_AIR * design.radius;
  const top = stackHeight(design);
  const [min, max] = [-reach(design.standoff), top + reach(design.gap - top)];
  return { min: min - PLATE * (max - min), max: max + PLATE * (max - min) };
}

/** The metal, solid, and the dielectrics in outline, out to `reach` on both sides. */
export function sectionOutlines(design: Design, reach: Metres): Outline[] {
  const { radius, thickness, copper, boardRadius, gap, standoff } = design;
  const { min, max } = heightsInView(design);
  const [plate, foil] = [PLATE * (max - min), FOIL * (max - min)];
  const box = (half: Metres, bottom: Metres, top: Metres, filled = true): Outline => ({
    points: [
      { x: -half, y: top },
      { x: half, y: top },
      { x: half, y: bottom },
      { x: -half, y: bottom },
    ],
    closed: true,
    filled,
  });
  const rim = Math.min(boardRadius, 2 * reach);
  const thin = Math.min(foil, thickness / 4);
  return [
    ...slabsOf(design).map((slab) => box(rim, slab.top - slab.thickness, slab.top, false)),
    box(radius, thickness, thickness + (copper || thin)),
    ...(standoff > 0 ? [box(rim, -thin, 0)] : []),
    ...(standoff < Infinity ? [box(2 * reach, -standoff - plate, -standoff)] : []),
    ...(gap < Infinity ? [box(2 * reach, gap, gap + plate)] : []),
  ];
}
