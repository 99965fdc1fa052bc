import { reflection } from '../../antenna/reflection.ts';
import type { Design } from '../../design/design.ts';
import type { Metres, Ohms } from '../../design/units.ts';
import { abs, type Complex } from '../../numerics/complex.ts';
import { minimizeInPlane, type Point } from '../../numerics/simplex.ts';
import { allowedRadius, fitsGaps } from './first-trial.ts';
import { largestFeedOffset, resized, resonantRadius, roundTo } from './geometry.ts';
import type { Condition, Requirement } from './requirement.ts';
import type { Trial } from './trial.ts';

const MAX_TRIALS = 14;
/** A prediction of |S11| this good (−60 dB) leaves nothing to gain from another trial. */
const AGREEMENT = 1e-3;
/** Share of the radius within which the search stays near its resonance, clear of the TM21 and TM01 modes. */
const REACH = 0.3;
const FIRST_FEED_ANGLES = [0.02, 0.05, 0.12, 0.25, 0.45];

export interface Fit {
  readonly trial: Trial;
  /** The largest |S11| under the conditions, solved directly. */
  readonly worst: number;
}

const worstOf = (impedances: Complex[], portImpedance: Ohms): number =>
  Math.max(...impedances.map((impedance) => abs(reflection(impedance, portImpedance))));

/** A point of the search is a radius and an angle. Every angle puts the pin under the patch. */
export const designAt = (design: Design, [radius, angle]: Point): Design =>
  resized(design, radius, Math.abs(Math.sin(angle)) * largestFeedOffset(design, radius));

export const pointOf = (design: Design): Point => [
  design.radius,
  Math.asin(Math.min(1, design.feedOffset / largestFeedOffset(design))),
];

/** The design with radius and feed rounded too finely to move S11. `width` is the radius's half-power change. */
export function rounded(design: Design, width: Metres): Design {
  const radius = roundTo(design.radius, width / 1000);
  const feed = design.feedOffset > 0 ? roundTo(design.feedOffset, design.feedOffset / 2000) : 0;
  return resized(design, radius, Math.min(feed, largestFeedOffset(design, radius)));
}

/** The middle of the radii that resonate under the conditions, and a distance in radius that matters to S11. */
function tuning(trial: Trial, conditions: readonly Condition[]): { centre: Metres; width: Metres } {
  const { design } = trial;
  const each = conditions.map((condition) =>
    resonantRadius(design, condition.frequency, trial.dominantWall(condition)(design.radius)),
  );
  const radii = each.map(({ radius }) => radius);
  return {
    centre: (Math.min(...radii) + Math.max(...radii)) / 2,
    width: Math.min(...each.map(({ width }) => width)),
  };
}

/**
 * The radius and feed with the lowest worst |S11| under `conditions`. Each round finds the best design that the
 * last trial predicts and then solves it, until the two agree. A step that makes things worse halves the reach.
 */
export function fitConditions(start: Trial, conditions: readonly Condition[], requirement: Requirement): Fit {
  const { portImpedance } = requirement;
  const { centre, width } = tuning(start, conditions);
  const base = start.design;
  const isAllowed = (radius: Metres): boolean => fitsGaps(resized(base, radius), requirement);
  const [smallest, largest] = [1 - REACH, 1 + REACH].map((factor) =>
    allowedRadius(base.radius, base.radius * factor, isAllowed),
  );

  function propose(trial: Trial, reach: Metres, isFirst: boolean): { design: Design; predicted: number } {
    const predictors = conditions.map((condition) => trial.predictor(condition));
    const predict = (design: Design): number =>
      worstOf(
        predictors.map((each) => each(design)),
        portImpedance,
      );
    const objective = (point: Point): number =>
      point[0] < smallest || point[0] > largest || Math.abs(point[0] - trial.design.radius) > reach
        ? Infinity
        : predict(designAt(base, point));
    const spread = [centre, base.radius].flatMap((radius) =>
      FIRST_FEED_ANGLES.map((angle): Point => [radius, angle]),
    );
    const starts = [pointOf(trial.design), ...(isFirst ? spread : [])];
    const values = starts.map(objective);
    const from = starts[values.indexOf(Math.min(...values))];
    const stride = isFirst ? 1 : 0.1;
    const steps: Point = [stride * width, -stride * 0.3 * Math.max(from[1], FIRST_FEED_ANGLES[0])];
    const { point } = minimizeInPlane(objective, from, steps, 1e-3 / stride);
    const tidy = rounded(designAt(base, point), width);
    const design = fitsGaps(tidy, requirement) ? tidy : designAt(base, point);
    return { design, predicted: predict(design) };
  }

  const solve = (trial: Trial): Fit => ({
    trial,
    worst: worstOf(
      conditions.map(({ gap, frequency }) => trial.antennaAt(gap).impedanceAt(frequency)),
      portImpedance,
    ),
  });
  let [best, trial, reach] = [solve(start), start, Infinity];
  for (let round = 0; round < MAX_TRIALS; round++) {
    const { design, predicted } = propose(trial, reach, trial.design === base);
    const fit = solve(trial.next(design));
    const agrees = Math.abs(fit.worst - predicted) < AGREEMENT;
    if (fit.worst < best.worst + AGREEMENT) [best, trial] = [fit, fit.trial];
    else
      [trial, reach] = [
        fit.trial.next(best.trial.design),
        Math.abs(design.radius - best.trial.design.radius) / 2,
      ];
    if (agrees) break;
  }
  return best;
}
