import { MU_0 } from '../../design/constants.ts';
import type { Design } from '../../design/design.ts';
import type { Hertz } from '../../design/units.ts';
import { clamp } from '../../numerics/grid.ts';
import type { Accuracy, WallModel } from '../wall.ts';
import { plateCutOns, underBoardModes } from './features.ts';
import { withoutSlivers } from './geometry.ts';
import { FemWall } from './wall.ts';

const LOOSEST_TOLERANCE = 1e-5;
const TIGHTEST_TOLERANCE = 3e-7;
const FINE_SHARE = 1 / 10;

/** A shift δ of the resonance moves the impedance by 2Qδ of its peak, so a sharp resonance gets a finer mesh. */
function meshTolerance(design: Design, centre: Hertz, accuracy: Accuracy): number {
  const { radius, thickness, epsR, tanDelta, conductivity, gap } = design;
  const skinDepth = 1 / Math.sqrt(Math.PI * centre * MU_0 * conductivity);
  // Between plates the patch drives the plate wave through J1′(k0·a), which vanishes for a substrate of air.
  const roughRadiation =
    gap < Infinity
      ? (thickness * (1 - 1 / epsR) ** 2) / (2 * Math.sqrt(epsR) * gap)
      : thickness / (epsR ** 1.5 * radius);
  const loss = roughRadiation + tanDelta + skinDepth / thickness;
  return clamp(8e-4 * loss, TIGHTEST_TOLERANCE, LOOSEST_TOLERANCE) * (accuracy === 'fine' ? FINE_SHARE : 1);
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

/** The model with a mesh one step finer than its accuracy asks for, to check a result by. */
export const refinedFemModel: WallModel = {
  ...femModel,
  build: (design, centre, accuracy) =>
    new FemWall(design, centre, FINE_SHARE * meshTolerance(design, centre, accuracy)),
  rootTolerance: (accuracy) => FINE_SHARE * femModel.rootTolerance(accuracy),
};
