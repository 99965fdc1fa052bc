import { analyze } from '../../antenna/analysis.ts';
import { Antenna, type SolverOptions } from '../../antenna/antenna.ts';
import { reflectionLevel } from '../../antenna/reflection.ts';
import { designProblems } from '../../design/check.ts';
import type { Design } from '../../design/design.ts';
import { InputError, type Warning } from '../../design/errors.ts';
import {
  formatFrequency,
  formatQuantity,
  type Decibels,
  type Hertz,
  type Metres,
  type Ohms,
} from '../../design/units.ts';
import { clamp } from '../../numerics/grid.ts';
import { bandWarnings } from '../band-warnings.ts';
import { roundTo } from './geometry.ts';
import { checkSpecification } from './requirement.ts';

export interface RadiusTrim {
  readonly target: Hertz;
  /** Where the dip is now. */
  readonly from: Hertz;
  readonly radius: Metres;
  /** Negative is copper to take off. */
  readonly change: Metres;
  /** At the target, afterwards. */
  readonly s11: Decibels;
  readonly warnings: Warning[];
}

const MAX_STEPS = 10;
/** As a share of the frequency, and so of the radius: far finer than copper can be cut. */
const CLOSE_ENOUGH = 2e-5;
const NEAR_MISS = 2e-4;
/** A patch further off than this is not trimmed but designed afresh. */
const LARGEST_SHIFT = 0.25;

/** The design with its patch cut to `radius`. The pin stays, and so does the board unless it is cut flush. */
export const trimmed = (design: Design, radius: Metres): Design => ({
  ...design,
  radius,
  boardRadius: design.boardRadius === design.radius ? radius : design.boardRadius,
});

/** The change of radius that puts the dip on `target`. */
export function radiusTrim(
  design: Design,
  solver: SolverOptions,
  target: Hertz,
  portImpedance: Ohms,
): RadiusTrim {
  checkSpecification({ band: { low: target, high: target }, limit: -10, portImpedance });
  const solve = (radius: Metres): { antenna: Antenna; radius: Metres; dip: Hertz; warnings: Warning[] } => {
    const changed = trimmed(design, radius);
    const [fault] = designProblems(changed);
    if (fault) {
      const needed = `${formatFrequency(target)} needs a radius of about ${formatQuantity(radius, 'mm', 4)}`;
      throw new InputError(
        `${needed}, which this board cannot take: ${fault.parameter.label.toLowerCase()} ${fault.reason}`,
      );
    }
    const antenna = new Antenna(changed, solver);
    const analysis = analyze(antenna, portImpedance);
    const dip = analysis.match?.frequency ?? analysis.resonance;
    return { antenna, radius, dip, warnings: bandWarnings(antenna, analysis, { low: dip, high: dip }) };
  };
  const first = solve(design.radius);
  const miss = ({ dip }: typeof first): number => Math.log(dip / target);
  if (Math.abs(miss(first)) > LARGEST_SHIFT) {
    throw new InputError(
      `the dip at ${formatFrequency(first.dip)} is too far from ${formatFrequency(target)} to trim: synthesise a new patch`,
    );
  }

  // The secant method on log f over log a, whose slope is near −1.
  let [last, best, slope] = [first, first, -1];
  for (let step = 0; step < MAX_STEPS && Math.abs(miss(best)) > CLOSE_ENOUGH; step++) {
    const next = solve(roundTo(last.radius * Math.exp(-miss(last) / slope), CLOSE_ENOUGH * last.radius));
    if (next.radius === last.radius) break;
    slope = clamp((miss(next) - miss(last)) / Math.log(next.radius / last.radius), -3, -0.2);
    last = next;
    if (Math.abs(miss(last)) < Math.abs(miss(best))) best = last;
  }
  const missed = {
    code: 'trim-misses',
    message: `No radius puts the dip on the target; the nearest is ${formatFrequency(best.dip)}.`,
  };
  return {
    target,
    from: first.dip,
    radius: best.radius,
    change: best.radius - design.radius,
    s11: reflectionLevel(best.antenna.impedanceAt(target), portImpedance),
    warnings: [...(Math.abs(miss(best)) > NEAR_MISS ? [missed] : []), ...best.warnings],
  };
}
