import { qualityFactors } from '../../antenna/quality.ts';
import { attempt } from '../../design/errors.ts';
import { predictedShape } from './dip-shape.ts';
import type { Measure, Problem, Solution } from './problem.ts';
import type { MeasuredPoint } from './sources.ts';
import type { FitName, Prototype } from './unknowns.ts';

/** What moves the resonance, strongest first. */
const TUNERS: readonly FitName[] = ['eps_r', 'radius', 'gap_offset', 'thickness'];
const TUNING_STEPS = 6;
/** Two fits differ when their sums of squares are this many variances apart: five standard errors. */
const DECISIVE = 25;

/** A dip that misses the measured one by more than its width gives the fit no slope, so the dips are lined up first. */
export function tune(problem: Problem, dips: readonly MeasuredPoint[], names: readonly FitName[]): Prototype {
  const { start } = problem;
  const tuner = TUNERS.find((name) => names.includes(name));
  if (!tuner || dips.length === 0) return start;
  const misses = (trial: Prototype): Float64Array | null => {
    const predictor = problem.predictor(trial);
    const miss = (dip: MeasuredPoint): number =>
      Math.log(predictor.frequency({ ...dip, meaning: 'resonance' }) / dip.frequency);
    return attempt(() => Float64Array.from(dips, miss)).result;
  };
  if (!misses(start)) return start;
  // The logarithm of the frequency is so nearly linear that its first slope serves throughout.
  let slope: Float64Array[] | undefined;
  const measure: Measure = { residuals: misses, jacobian: (_at, _misses, afresh) => (slope ??= afresh()) };
  const { prototype } = problem.minimise(start, [tuner], measure, TUNING_STEPS);
  return problem.parts(prototype) ? prototype : start;
}

/** The prototype with the same dip in |S11| but coupling 1/β for β, as far as the unknowns allow. */
function mirrored(
  problem: Problem,
  at: Prototype,
  dip: MeasuredPoint,
  names: readonly FitName[],
): Prototype | null {
  const predictor = problem.predictor(at);
  const antenna = predictor.antenna(dip.gap);
  const coupling = predictedShape(antenna, predictor.frequency(dip), dip.reference)?.coupling;
  const [feed, loss] = [names.includes('feed_offset'), names.includes('tan_delta')];
  if (!coupling || !(feed || loss)) return null;
  // β ∝ Q·ρ0², and with both free the loaded Q, Q/(1 + β), is kept too.
  const lossFactor = loss ? coupling ** (feed ? 1 : 2) : 1;
  const feedOffset = (at.feedOffset * Math.sqrt(lossFactor)) / coupling;
  return {
    ...at,
    feedOffset: feed ? Math.min(feedOffset, 0.99 * (at.radius - at.pinDiameter / 2)) : at.feedOffset,
    tanDelta: Math.max(0, at.tanDelta + (lossFactor - 1) / qualityFactors(antenna).total),
  };
}

/**
 * Without phase a dip has an under- and an over-coupled reading, so both are tried. Where they fit alike, the one
 * nearer the design is the solution and the other its `rival`.
 */
export function tryOtherCoupling(
  problem: Problem,
  first: Solution,
  dip: MeasuredPoint,
  names: readonly FitName[],
): { solution: Solution; rival: Prototype | null } {
  const from = attempt(() => mirrored(problem, first.prototype, dip, names)).result;
  if (!from || !problem.parts(from)) return { solution: first, rival: null };
  const [best, other] = [first, problem.solve(from, names)].sort((a, b) => a.cost - b.cost);
  // No model is so exact that a twentieth of the residual can decide.
  const alike =
    other.cost - best.cost <
    Math.max(0.1 * best.cost, DECISIVE * Math.max(best.cost / best.residuals.length, 0.1));
  if (!alike || problem.distance(best.prototype, other.prototype) < 0.02)
    return { solution: best, rival: null };
  const [near, far] = [best, other].sort(
    (a, b) => problem.distance(a.prototype, problem.start) - problem.distance(b.prototype, problem.start),
  );
  return { solution: near, rival: far.prototype };
}
