import { X11 } from '../../antenna/ideal-modes.ts';
import { skinDepth } from '../../antenna/substrate.ts';
import { designProblems } from '../../design/check.ts';
import { SPEED_OF_LIGHT } from '../../design/constants.ts';
import type { Design } from '../../design/design.ts';
import type { Hertz, Metres } from '../../design/units.ts';
import { mediumOf } from '../../walls/admittance.ts';
import { jLogDerivative } from '../../numerics/bessel.ts';
import type { Complex } from '../../numerics/complex.ts';
import { findRoot } from '../../numerics/roots.ts';

export const largestFeedOffset = (design: Design, radius: Metres = design.radius): Metres =>
  radius - design.pinDiameter / 2;

/** The design with another patch. The board keeps its margin, and by default the pin its share of the way out. */
export function resized(
  design: Design,
  radius: Metres,
  feedOffset = (design.feedOffset / largestFeedOffset(design)) * largestFeedOffset(design, radius),
): Design {
  return { ...design, radius, feedOffset, boardRadius: radius + (design.boardRadius - design.radius) };
}

export const isPossible = (design: Design): boolean => designProblems(design).length === 0;

/** The radius of a patch with an ideal open edge: ka = x11. */
export const idealRadius = (design: Design, frequency: Hertz): Metres =>
  (X11 * SPEED_OF_LIGHT) / (2 * Math.PI * frequency * Math.sqrt(design.epsR));

/**
 * The radius that resonates behind a wall of this admittance (Eq. 10 solved for a), and the change of radius that
 * detunes it to half power, a/2Q. J1′/J1 falls from +∞ to −∞ below its first pole, so there is always one.
 */
export function resonantRadius(
  design: Design,
  frequency: Hertz,
  wall: Complex,
): { radius: Metres; width: Metres } {
  const { wavenumber, waveAdmittance } = mediumOf({ epsR: design.epsR, tanDelta: 0 }, frequency);
  const ka = findRoot((x) => jLogDerivative(1, x) - wall.im / waveAdmittance.re, 1e-3, 3.83, 1e-9);
  const radiated = (Math.abs(wall.re) / waveAdmittance.re) * (X11 / (X11 ** 2 - 1));
  const radius = ka / wavenumber.re;
  return {
    radius,
    width:
      radius *
      Math.min(0.1, radiated + (design.tanDelta + skinDepth(design, frequency) / design.thickness) / 2),
  };
}

/** To the nearest power of ten below `step`, so that a result reads as a dimension and not as noise. */
export function roundTo(value: number, step: number): number {
  const unit = 10 ** Math.floor(Math.log10(step));
  return Math.round(value / unit) * unit;
}
