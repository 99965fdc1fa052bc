import type { SolverOptions } from '../../antenna/antenna.ts';
import { designProblems } from '../../design/check.ts';
import type { Design } from '../../design/design.ts';
import { attempt, InputError } from '../../design/errors.ts';
import { formatFrequency, formatQuantity, type Hertz, type Metres } from '../../design/units.ts';
import { clamp } from '../../numerics/grid.ts';
import { idealRadius, isPossible, largestFeedOffset, resized, resonantRadius } from './geometry.ts';
import { checkGaps, middleOf, type Requirement } from './requirement.ts';
import { Trial } from './trial.ts';

const MAX_STEPS = 6;
/** Multiples of the ideal radius to try in turn, where the ideal one leaves no room for the pin or the substrate. */
const FIRST_RADII = [1, 1.1, 0.9];

function refusal(design: Design, frequency: Hertz): InputError {
  const size = `a patch for ${formatFrequency(frequency)} on this laminate has a radius of about ${formatQuantity(design.radius, 'mm', 3)}`;
  const faults = designProblems(design)
    .filter(({ parameter }) => parameter.name !== 'feed_offset')
    .map(({ parameter, reason }) => `${parameter.label} ${reason}`);
  return new InputError([`${size}, and the rest of the design does not fit it:`, ...faults].join('\n'));
}

/** The design at `radius`, with the pin where most patches match. */
const guess = (design: Design, radius: Metres): Design =>
  resized(design, radius, Math.max(0, 0.3 * largestFeedOffset(design, radius)));

/** The radius nearest to `wanted` on the way from `from` at which `isAllowed` holds. */
export function allowedRadius(from: Metres, wanted: Metres, isAllowed: (radius: Metres) => boolean): Metres {
  if (isAllowed(wanted)) return wanted;
  let [allowed, refused] = [from, wanted];
  for (let step = 0; step < 16; step++) {
    const middle = (allowed + refused) / 2;
    if (isAllowed(middle)) allowed = middle;
    else refused = middle;
  }
  return allowed;
}

/** Whether the design is possible at every gap that is asked for. */
export const fitsGaps = (design: Design, { gaps }: Requirement): boolean =>
  [design.gap, gaps?.low, gaps?.high].every((gap) => gap === undefined || isPossible({ ...design, gap }));

/** A patch that resonates in the middle of the band. It owes nothing to the radius and feed that `design` had. */
export function firstTrial(design: Design, solver: SolverOptions, requirement: Requirement): Trial {
  const condition = { frequency: middleOf(requirement.band), gap: design.gap };
  const ideal = idealRadius(design, condition.frequency);
  const start = FIRST_RADII.map((factor) => guess(design, ideal * factor)).find((each) =>
    fitsGaps(each, requirement),
  );
  if (!start) {
    checkGaps(guess(design, ideal), requirement);
    throw refusal(guess(design, ideal), condition.frequency);
  }
  let trial = new Trial(start, solver);
  for (let step = 0; step < MAX_STEPS; step++) {
    const now = trial.design.radius;
    const { radius, width } = resonantRadius(design, condition.frequency, trial.dominantWall(condition)(now));
    if (Math.abs(radius - now) < Math.max(width, 0.005 * now)) break;
    const next = allowedRadius(now, clamp(radius, 0.8 * now, 1.25 * now), (each) =>
      fitsGaps(guess(design, each), requirement),
    );
    trial = trial.next(guess(design, next));
  }
  return trial;
}

/**
 * Another start, by the resonance itself. It is slower, but holds where the space over the patch resonates too, and
 * the wall changes quickly with the radius. Undefined where it comes to the same as `first`, or to nothing.
 */
export function secondTrial(first: Trial, requirement: Requirement): Trial | undefined {
  const { design, solver } = first;
  const isAllowed = (radius: Metres): boolean => fitsGaps(guess(design, radius), requirement);
  let trial = first;
  for (let step = 0; step < MAX_STEPS; step++) {
    const now = trial.design.radius;
    const resonance = attempt(() => trial.antennaAt(design.gap).resonance()).result;
    if (!resonance) return undefined;
    const ratio = resonance.frequency / middleOf(requirement.band);
    if (Math.abs(ratio - 1) < (step > 0 ? 0.2 : 1) / resonance.qRadiation)
      return step > 0 ? trial : undefined;
    trial = new Trial(guess(design, allowedRadius(now, now * ratio, isAllowed)), solver, trial);
  }
  return trial;
}
