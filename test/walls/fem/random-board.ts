import { X11 } from '../../../src-shared/antenna/ideal-modes.ts';
import { checkDesign } from '../../../src-shared/design/check.ts';
import { SPEED_OF_LIGHT } from '../../../src-shared/design/constants.ts';
import type { Design, Layer } from '../../../src-shared/design/design.ts';
import { uniformDeviate, wordOf } from '../../../src-shared/numerics/random.ts';

/**
 * A design that someone might build, from 0.4 to 24 GHz. A `wide` one has a wide board and a thin patch, which
 * `spectral` can solve too; a `real` one has any board, copper and standoff.
 */
export function randomBoard(kind: 'wide' | 'real', seed: number): Design {
  let draws = 0;
  const unit = (): number => (1 + uniformDeviate([wordOf(kind), seed], [draws++, 0])) / 2;
  const between = (low: number, high: number): number => low * (high / low) ** unit();
  const chance = (share: number): boolean => unit() < share;

  const wavelength = SPEED_OF_LIGHT / between(0.4e9, 24e9);
  const epsR = chance(0.08) ? 1 : between(1.8, 12);
  const radius = (X11 * wavelength) / (2 * Math.PI * Math.sqrt(epsR));
  const thickness = Math.max(25e-6, radius * between(0.004, 0.17));
  const layer = (): Layer => ({
    thickness: Math.max(5e-6, thickness * between(0.02, 3)),
    epsR: chance(0.2) ? 1 : between(2, 10),
    tanDelta: between(1e-4, 0.03),
  });
  const layers = Array.from({ length: chance(0.6) ? 0 : Math.ceil(3 * unit()) }, layer);
  const isReal = kind === 'real';
  const copper = isReal && chance(0.5) ? thickness * between(0.005, 0.3) : 0;
  const top = layers.reduce((height, { thickness }) => height + thickness, thickness + copper);
  const margin = chance(0.15) ? 0 : radius * between(0.005, 4);
  const boardRadius = isReal && chance(0.9) ? radius + margin : Infinity;
  const lifted = chance(0.25) ? Infinity : wavelength * between(0.003, 0.3);
  return checkDesign({
    radius,
    copper,
    conductivity: 5.8e7,
    epsR,
    tanDelta: between(2e-4, 0.025),
    thickness,
    boardRadius,
    feedOffset: radius * between(0.1, 0.7),
    pinDiameter: radius * between(0.03, 0.1),
    layers,
    gap: chance(0.2) ? Infinity : top + between(thickness / 2, wavelength),
    standoff: boardRadius < Infinity && chance(0.5) ? lifted : 0,
  });
}
