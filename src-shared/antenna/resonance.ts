import { InputError } from '../design/errors.ts';
import type { Hertz } from '../design/units.ts';
import { complex, type Complex } from '../numerics/complex.ts';
import { clamp } from '../numerics/grid.ts';
import { findRoot } from '../numerics/roots.ts';
import type { BandedWall } from '../walls/banded-wall.ts';
import type { WallFeature } from '../walls/wall.ts';
import { idealFrequency } from './ideal-modes.ts';
import { PatchSusceptance, type Root } from './resonance-condition.ts';
import { iterateRoot, type RootProblem } from './root-iteration.ts';

export interface Resonance {
  readonly frequency: Hertz;
  readonly qRadiation: number;
  /** Yn at the resonance, lossless. */
  readonly wallAdmittance: Complex;
  /** (f/2)·dB/df, in siemens: divided by any conductance at the wall, it gives that loss's Q. */
  readonly slopeParameter: number;
  /** The share of the stored energy that lies outside the patch's edge. */
  readonly shareOutside: number;
}

/** Relative to the frequency: how far a wall without features stays smooth, and how near a feature a scan goes. */
const SMOOTH_REACH = 0.15;
const NEAREST_APPROACH = 1e-7;
/** A cut-on further above a root than this cannot hide a higher one. */
const CUT_ON_SHADOW = 1.05;
const SURELY_PATCH_SHARE = 0.7;
const DISTINCT_ROOTS = 1e-3;
/** A patch of air under a cover drives no plate wave. Its g is rounding, of either sign, and Q is given as this. */
const HIGHEST_Q = 1e12;

const balance = ({ patch, admittanceAt }: RootProblem, frequency: Hertz): number =>
  patch.at(frequency) + admittanceAt(frequency).im;

function rootBetween(problem: RootProblem, low: Hertz, high: Hertz): Root {
  const { admittanceAt, smoothReach, tolerance } = problem;
  const precision = Math.min(tolerance * high, (high - low) / 1000);
  const frequency = findRoot((f) => balance(problem, f), low, high, precision);
  const step = Math.min(smoothReach(frequency) / 300, (high - low) / 20);
  const wallSlope = (admittanceAt(frequency + step).im - admittanceAt(frequency - step).im) / (2 * step);
  return { frequency, wallAdmittance: admittanceAt(frequency), wallSlope };
}

/** The roots with dB/df > 0, from `high` down to `low`, in steps that shrink towards each feature. */
function* risingRoots(problem: RootProblem, high: Hertz, low: Hertz, longestStep: number): Generator<Root> {
  let upper = high;
  let upperBalance = balance(problem, upper);
  while (upper > low) {
    const lower =
      upper -
      Math.min(longestStep * upper, Math.max(problem.smoothReach(upper) / 2, NEAREST_APPROACH * upper));
    const lowerBalance = balance(problem, lower);
    if (lowerBalance < 0 && upperBalance >= 0) yield rootBetween(problem, lower, upper);
    [upper, upperBalance] = [lower, lowerBalance];
  }
}

/** The highest root with dB/df > 0 near `guess`, if one lies above `low`. */
function highestRoot(problem: RootProblem, guess: Hertz, low: Hertz): Root | undefined {
  let high = guess;
  while (high < problem.patch.branch.high && balance(problem, high) <= 0) high *= 1.03;
  const [root] = risingRoots(problem, Math.min(high, problem.patch.branch.high), low, 0.02);
  return root;
}

/** The wall's part of dB/df over the patch's, which is the energy stored outside the patch over that under it. */
const wallShare = ({ patch }: RootProblem, root: Root): number =>
  root.wallSlope / patch.slope(root.frequency);

/**
 * The patch and the space under a lifted board are coupled resonators, with a root on each side of the wall's pole.
 * The two roots' shares multiply to about 1, and the patch's mode is the one that stores less outside.
 */
function patchModeAmongCoupled(
  problem: RootProblem,
  poles: readonly Hertz[],
  continued: Root | null,
  start: Hertz,
): Root | undefined {
  const share = (root: Root): number => wallShare(problem, root);
  const leastOutside = (roots: Root[]): Root | undefined => roots.sort((a, b) => share(a) - share(b)).at(0);
  // The iteration fails where it starts on the pole or on a cut-on; a little to one side it mostly settles.
  const found = continued ?? iterateRoot(problem, 0.95 * start) ?? iterateRoot(problem, 1.05 * start);
  if (!found) return leastOutside([...risingRoots(problem, 1.2 * start, 0.75 * start, 0.02)]);
  if (share(found) < SURELY_PATCH_SHARE) return found;
  const { frequency } = found;
  const pole = poles.reduce((a, b) => (Math.abs(a - frequency) < Math.abs(b - frequency) ? a : b));
  const expected = clamp(pole + share(found) * (pole - frequency), 0.6 * start, 1.4 * start);
  const partner = iterateRoot(problem, expected);
  if (partner && Math.abs(partner.frequency / frequency - 1) > DISTINCT_ROOTS)
    return leastOutside([found, partner]);
  const [low, high] = [Math.min(frequency, expected), Math.max(frequency, expected)];
  return leastOutside([found, ...risingRoots(problem, 1.06 * high, 0.94 * low, 0.02)]);
}

function chooseRoot(problem: RootProblem, features: readonly WallFeature[], start: Hertz): Root | undefined {
  const continued = iterateRoot(problem, start);
  const poles = features.filter(({ kind }) => kind === 'under-board').map(({ frequency }) => frequency);
  const iterated = poles.length > 0 ? patchModeAmongCoupled(problem, poles, continued, start) : continued;
  const guess = iterated?.frequency ?? start;
  if (!iterated) return highestRoot(problem, CUT_ON_SHADOW * start, problem.patch.branch.low);
  const shadowing = features.find(
    ({ kind, frequency }) => kind === 'cut-on' && frequency > guess && frequency < CUT_ON_SHADOW * guess,
  );
  const higher = shadowing && highestRoot(problem, CUT_ON_SHADOW * guess, shadowing.frequency * (1 + 1e-4));
  return higher && (poles.length === 0 || wallShare(problem, higher) < SURELY_PATCH_SHARE)
    ? higher
    : iterated;
}

/** The resonance of TMn1 behind a lossless wall: the root of Eq. 10 that continues from f⁽⁰⁾, and its radiation Q. */
export function findResonance(wall: BandedWall, order: number): Resonance {
  const start = idealFrequency(wall.design, order);
  const patch = new PatchSusceptance(wall.design, order);
  const features = wall.features(order, { low: start / 2, high: 1.5 * start });
  const problem: RootProblem = {
    patch,
    admittanceAt: (frequency) => wall.admittance(order, frequency),
    tolerance: wall.rootTolerance,
    smoothReach: (frequency) =>
      features.reduce((reach, feature) => {
        // The space under a board is damped, and its frequency is an estimate.
        const blur = frequency * (feature.kind === 'cut-on' ? NEAREST_APPROACH : 0.01);
        return Math.min(reach, Math.max(blur, Math.abs(feature.frequency - frequency)));
      }, SMOOTH_REACH * frequency),
  };
  const root = chooseRoot(problem, features, start);
  const slopeParameter = root ? (root.frequency / 2) * (patch.slope(root.frequency) + root.wallSlope) : 0;
  if (!root || !(slopeParameter > 0)) {
    throw new InputError(
      `the patch has no TM${order}1 resonance in this housing: its edge is loaded too heavily. Try a wider gap or a thinner substrate`,
    );
  }
  const conductance = Math.max(root.wallAdmittance.re, slopeParameter / HIGHEST_Q);
  return {
    frequency: root.frequency,
    wallAdmittance: complex(conductance, root.wallAdmittance.im),
    slopeParameter,
    qRadiation: slopeParameter / conductance,
    shareOutside: 1 - 1 / (1 + wallShare(problem, root)),
  };
}
