import { attempt, type Warning } from '../../src-shared/design/errors.ts';
import { formatFrequency, withMinusSign } from '../../src-shared/design/units.ts';
import { describeBand } from '../../src-shared/studies/synthesis/wording.ts';
import { judgeTarget } from '../../src-shared/studies/verdict.ts';
import { formatLevel } from '../../src-shared/studies/wording.ts';
import type { Solver } from './solver.ts';

export interface Verdict {
  readonly outcome: 'pass' | 'fail' | 'none';
  readonly headline: string;
  readonly detail: string;
  readonly warnings: readonly Warning[];
}

/** The nominal design against the project's target, by the worst S11 in the band. */
export function verdictOf({ antenna, analysis, target: { band, limit, portImpedance } }: Solver): Verdict {
  const { match } = analysis;
  const matched = match
    ? `The match is ${formatLevel(match.s11)} at ${formatFrequency(match.frequency)}.`
    : 'S11 has no dip near the resonance.';
  if (!band) return { outcome: 'none', headline: 'No target band', detail: matched, warnings: [] };

  const wanted = `Target: S11 ≤ ${withMinusSign(String(limit))} dB in ${portImpedance} Ω, ${describeBand(band)}.`;
  const { result: judged, reason } = attempt(() => judgeTarget(antenna, { band, limit, portImpedance }));
  if (!judged) {
    const detail = `${wanted} It is out of this patch’s reach: ${reason}.`;
    return { outcome: 'fail', headline: 'Misses the target', detail, warnings: [] };
  }
  const { passes, worst, frequency, warnings } = judged;
  const distance = Math.abs(worst - limit);
  const margin = `${distance < 0.05 ? 'less than 0.1' : distance.toFixed(1)} dB ${passes ? 'inside' : 'beyond'} the limit`;
  return {
    outcome: passes ? 'pass' : 'fail',
    headline: passes ? 'Meets the target' : 'Misses the target',
    detail: `${wanted} The worst is ${formatLevel(worst)} at ${formatFrequency(frequency)}, ${margin}. ${matched}`,
    warnings,
  };
}
