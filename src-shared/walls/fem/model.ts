import { MU_0 } from '../../design/constants.ts';
import type { Design } from '../../design/design.ts';
import type { Hertz } from '../../design/units.ts';
import { clamp } from '../../numerics/grid.ts';
import type { Accuracy, WallModel } from '../wall.ts';
import { plateCutOns, underBoardModes } from './features.ts';
import { withoutSlivers } from './geometry.ts';
import { FemWall } from './wall.ts';

const LOOSEST_TOLERANCE = 5e-6;
const TIGHTEST_TOLERANCE = 1e-6;
const FINE_SHARE = 1 / 8;

/** A shift δ of the resonance moves the impedance by 2Qδ of its peak, so a sharp resonance gets a finer mesh. */
export function meshTolerance(design: Design, centre: Hertz, accuracy: Accuracy): number {
  const { radius, thickness, epsR, tanDelta, conductivity, gap } = design;
  const skinDepth = 1 / Math.sqrt(Math.PI * centre * MU_0 * conductivity);
  const roughRadiationQ = (gap < Infinity ? 5 * Math.sqrt(epsR) * gap : epsR ** 1.5 * radius) / thickness;
  const loss = 1 / roughRadiationQ + tanDelta + skinDepth / thickness;
  return clamp(1e-3 * loss, TIGHTEST_TOLERANCE, LOOSEST_TOLERANCE) * (accuracy === 'fine' ? FINE_SHARE : 1);
}

export const femModel: WallModel = {
  build: (design, centre, accuracy) => new FemWall(design, centre, meshTolerance(design, centre, accuracy)),
  features(given, order, band) {
    const design = withoutSlivers(given);
    return [...plateCutOns(design, band), ...underBoardModes(design, order, band)].sort(
      (a, b) => a.frequency - b.frequency,
    );
  },
  rootTolerance: (accuracy) => (accuracy === 'fine' ? 1e-7 : 1e-6),
  ignoredParts: () => [],
};
