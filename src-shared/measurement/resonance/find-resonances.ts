import type { Warning } from '../../design/errors.ts';
import { formatFrequency, formatNumber } from '../../design/units.ts';
import type { Trace } from '../types.ts';
import { delayDoubt } from './delay.ts';
import { findDips, type Dip } from './dips.ts';
import { fitDips, fitLoneDip, GOOD_MISFIT, LOWEST_GAIN, misfitOf, type FittedDip } from './fit-dips.ts';
import { resonanceOf, type Coupled, type Resonance } from './resonance.ts';
import { isDeep, isMarked, resembles, standsInRow } from './ripple.ts';

export interface Extraction {
  /** In rising order of frequency. */
  readonly resonances: Resonance[];
  readonly warnings: Warning[];
}

const MAX_RESONANCES = 200;
const MAX_DIPS = 5 * MAX_RESONANCES;
/** A dip this deep is mentioned even when it is no resonance. */
const NOTABLE_DEPTH = 0.15;

const reading = ({ coupling, qUnloaded }: Coupled): string =>
  `coupling ${formatNumber(coupling.value, 3)} and unloaded Q ${formatNumber(qUnloaded.value, 3)}`;

function warningsOn(trace: Trace, { dip, fit, index }: FittedDip, resonance: Resonance): Warning[] {
  const { frequency, band, qLoaded, overCoupled, delay } = resonance;
  const warnings: Warning[] = [];
  const warn = (code: string, text: string): void =>
    void warnings.push({ code, message: `At ${formatFrequency(frequency.value)} ${text}` });
  if (overCoupled && trace.s11)
    warn('phase-unused', 'the phase follows no Q-circle, so only the magnitude was fitted.');
  if (overCoupled) {
    warn(
      'magnitude-only',
      `magnitude-only data cannot tell over- from under-coupling: ${reading(resonance)} hold if it is under-coupled, ${reading(overCoupled)} if it is over-coupled.`,
    );
  }
  if (misfitOf(fit, index) > GOOD_MISFIT) {
    warn(
      'poor-circle',
      `the trace strays from a Q-circle by ${formatNumber(100 * misfitOf(fit, index), 2)} % of its diameter (cable ripple, or another resonance): take Q and coupling as rough.`,
    );
  }
  if (fit.circles.poles.length > 1) {
    warn(
      'overlapping',
      'a neighbouring resonance overlaps: they were fitted together, and unloaded Q and coupling are approximate.',
    );
  }
  const doubt = delay && delayDoubt(fit.samples.frequencies, delay.value);
  if (doubt) warn('uncertain-delay', doubt);
  const bandwidths = ((band.high - band.low) * qLoaded.value) / frequency.value;
  if (bandwidths < (isDeep(dip) ? 1 : 2) || qLoaded.sigma > 0.1 * qLoaded.value) {
    warn(
      'uncertain-q',
      'the sweep fixes Q poorly: sweep three loaded bandwidths or more, with less noise or more points.',
    );
  }
  return warnings;
}

/** Fits the candidates, and then drops those that look like a dip that failed, until none does. */
function sift(trace: Trace, candidates: readonly Dip[], all: readonly Dip[]): FittedDip[] {
  const rejected = all.filter((dip) => !candidates.includes(dip));
  const distinct = candidates.filter((dip) => !rejected.some((other) => resembles(dip, other)));
  if (distinct.length < candidates.length) return sift(trace, distinct, all);
  const fitted = fitDips(trace, candidates);
  const sound = fitted.map(({ dip }) => dip);
  const failed = candidates.filter((dip) => !sound.includes(dip));
  return sound.some((dip) => failed.some((other) => resembles(dip, other)))
    ? sift(trace, sound, all)
    : fitted;
}

/** Finds every resonance in a reflection, and fits each as a Q-circle behind a cable. */
export function findResonances(trace: Trace): Extraction {
  const dips = findDips(trace, MAX_DIPS).filter(({ shoulder }) => shoulder > LOWEST_GAIN);
  const candidates = dips.filter((dip) => !standsInRow(dip, dips));
  const skipped = candidates.splice(MAX_RESONANCES);
  const considered = dips.filter((dip) => !skipped.includes(dip));
  const plain = sift(trace, candidates, considered);
  const doubtful = considered.filter((dip) => isMarked(dip) && !plain.some((each) => each.dip === dip));
  const fitted = plain.concat(doubtful.flatMap((dip) => fitLoneDip(trace, dip, dips)));
  const resonances = fitted.map(({ fit, index }) => resonanceOf(fit, index));
  const warnings = fitted.flatMap((each, i) => warningsOn(trace, each, resonances[i]));

  const unexplained = dips.filter(
    (dip) => dip.depth > NOTABLE_DEPTH && !skipped.includes(dip) && !fitted.some((each) => each.dip === dip),
  );
  if (unexplained.length > 0) {
    const places = unexplained.slice(0, 3).map(({ frequency }) => formatFrequency(frequency));
    warnings.push({
      code: 'unfitted-dip',
      message: `No Q-circle fits the dip at ${places.join(', ')}${unexplained.length > 3 ? ' and others' : ''}: it has too few points, or is ripple and no resonance.`,
    });
  }
  if (skipped.length > 0) {
    warnings.push({ code: 'many-dips', message: `Only the ${MAX_RESONANCES} deepest dips were fitted.` });
  }
  return { resonances: resonances.sort((a, b) => a.frequency.value - b.frequency.value), warnings };
}
