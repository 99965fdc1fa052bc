import type { SolverOptions } from '../../antenna/antenna.ts';
import type { Design } from '../../design/design.ts';
import { bandPoints } from '../worst-in-band.ts';
import { firstTrial, secondTrial } from './first-trial.ts';
import { fitConditions, type Fit } from './fit.ts';
import { GapScan } from './gap-scan.ts';
import { goalOf, type Condition, type Requirement } from './requirement.ts';
import type { Trial } from './trial.ts';

const MAX_EXCHANGES = 6;
/** A point no worse than this in |S11| than those already held does not change the design. */
const SLACK = 2e-3;

export interface Optimum {
  readonly trial: Trial;
  /** The few frequencies and gaps that decide the design. */
  readonly conditions: readonly Condition[];
  readonly scan: GapScan;
}

/** The best fit under `conditions` that owes nothing to the radius and feed of `design`. */
export function fitAfresh(
  design: Design,
  solver: SolverOptions,
  conditions: readonly Condition[],
  requirement: Requirement,
): Fit {
  const start = firstTrial(design, solver, requirement);
  const first = fitConditions(start, conditions, requirement);
  const other = first.worst > goalOf(requirement) && secondTrial(start, requirement);
  const second = other && fitConditions(other, conditions, requirement);
  return second && second.worst < first.worst ? second : first;
}

/**
 * The radius and feed with the lowest worst S11 over a requirement. It is fitted at the corners of the band and the
 * range of gaps; wherever a scan finds it worse, that point joins them and it is fitted again (an exchange method).
 */
export function optimize(
  design: Design,
  solver: SolverOptions,
  requirement: Requirement,
  report?: (fraction: number) => void,
): Optimum {
  const { band, gaps } = requirement;
  let conditions = [...new Set([gaps?.low ?? design.gap, gaps?.high ?? design.gap])].flatMap((gap) =>
    bandPoints(band, 2).map((frequency) => ({ gap, frequency })),
  );
  let fit = fitAfresh(design, solver, conditions, requirement);
  let best: Optimum | undefined;
  for (let exchange = 0; exchange < MAX_EXCHANGES; exchange++) {
    report?.(1 - 0.9 * 0.5 ** exchange);
    const { trial } = fit;
    const scan = new GapScan(
      trial,
      requirement,
      conditions.map(({ gap }) => gap),
    );
    if (!best || scan.worst.magnitude < best.scan.worst.magnitude) best = { trial, conditions, scan };
    if (scan.worst.magnitude < fit.worst + SLACK) break;
    conditions = [...conditions, scan.worst];
    fit = fitConditions(trial, conditions, requirement);
  }
  return best as Optimum;
}
