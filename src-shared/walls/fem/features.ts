import { SPEED_OF_LIGHT } from '../../design/constants.ts';
import type { Design } from '../../design/design.ts';
import type { Band, Metres } from '../../design/units.ts';
import { cylinderFunctions, jDerivative } from '../../numerics/bessel.ts';
import { complex } from '../../numerics/complex.ts';
import { findRoot } from '../../numerics/roots.ts';
import { layeredCutOns } from '../cut-ons.ts';
import type { WallFeature } from '../wall.ts';
import { outerFilling } from './geometry.ts';

/** Where modes cut on between the plates, far from the patch. */
export const plateCutOns = (design: Design, band: Band): WallFeature[] =>
  layeredCutOns(outerFilling(design), band);

/**
 * How far the space under a lifted board seems to reach past its rim: the fringe of a thin plate between two others.
 * The fringe reaches no higher than the cover, nor than about the board's own size.
 */
export function underBoardFringe({ boardRadius, standoff, gap }: Design): Metres {
  const above = Math.min(gap, boardRadius);
  const below = Math.min(standoff, boardRadius);
  return (below * Math.log1p(above / below) + above * Math.log1p(below / above)) / Math.PI;
}

/** Estimates of the resonances between a lifted board and the lower plate, an air-filled disc: Jn′(k0·b) = 0. */
export function underBoardModes(design: Design, order: number, band: Band): WallFeature[] {
  if (design.standoff === 0 || design.standoff === Infinity) return [];
  const unit = SPEED_OF_LIGHT / (2 * Math.PI * (design.boardRadius + underBoardFringe(design)));
  const slope = (x: number): number => jDerivative(cylinderFunctions(complex(x), order), order).re;
  const modes: WallFeature[] = [];
  const last = band.high / unit;
  // The zeros lie above the order, and more than π apart.
  for (let from = Math.max(band.low / unit, order, 1); from < last; from += 3) {
    const to = Math.min(from + 3, last);
    if (slope(from) > 0 !== slope(to) > 0)
      modes.push({ kind: 'under-board', frequency: unit * findRoot(slope, from, to, 1e-9) });
  }
  return modes;
}
