import type { Analysis } from '../../src-shared/antenna/analysis.ts';
import { BAND_LIMIT } from '../../src-shared/antenna/landmarks.ts';
import type { Verdict } from '../../src-shared/studies/verdict.ts';
import { fixed, matchLevel, megahertz, NO_VALUE, PERFECT_MATCH } from '../ui/format.ts';

/** One headline number, as text. */
export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly unit: string;
  readonly detail: string;
  /** What the number means, and what it is made of. */
  readonly title?: string;
}

const quality = (q: number): string => fixed(q, q < 100 ? 1 : 0);
const blank = (label: string, detail = ' '): Figure => ({ label, value: NO_VALUE, unit: '', detail });

export const NO_FIGURES = ['Resonance', 'Match', '−10 dB band', 'Q', 'Efficiency'].map((label) =>
  blank(label),
);

export function figuresOf({ resonance, peak, match, band, q, efficiency }: Analysis): Figure[] {
  const width = band ? band.high - band.low : 0;
  return [
    {
      label: 'Resonance',
      value: megahertz(resonance, resonance < 1e9 ? 2 : 1),
      unit: 'MHz',
      detail: peak ? `peak ${fixed(peak.resistance, 1)} Ω` : 'TM11',
      title: 'The TM11 resonance of the patch itself, and the highest input resistance near it',
    },
    match
      ? {
          label: 'Match',
          value: matchLevel(match.s11),
          unit: 'dB',
          detail: `at ${megahertz(match.frequency)} MHz`,
          title:
            'The dip in S11 nearest the resonance. The pin’s inductance moves it away from the resonance',
        }
      : blank('Match', 'no dip'),
    band
      ? {
          label: '−10 dB band',
          value: megahertz(width, width < 1e7 ? 2 : 1),
          unit: 'MHz',
          detail: `${megahertz(band.low)} – ${megahertz(band.high)}`,
        }
      : blank('−10 dB band', match && match.s11 < BAND_LIMIT ? 'no edge found' : 'not reached'),
    {
      label: 'Q',
      value: quality(q.total),
      unit: '',
      detail: `radiation ${quality(q.radiation)}`,
      title: `Unloaded Q. Radiation ${quality(q.radiation)}, dielectric ${quality(q.dielectric)}, metal ${quality(q.metal)}`,
    },
    {
      label: 'Efficiency',
      value: fixed(100 * efficiency, 1),
      unit: '%',
      detail: `${fixed(10 * Math.log10(efficiency), 2)} dB`,
      title: 'The share of the accepted power that leaves the patch, as space, surface and plate waves',
    },
  ];
}

/** A level that fails is never rounded to one that would pass. */
export function worstLevel({ worst, passes }: Pick<Verdict, 'worst' | 'passes'>, limit: number): string {
  if (worst < PERFECT_MATCH) return matchLevel(worst);
  const decimals = [1, 2, 3].find((digits) => Number(worst.toFixed(digits)) <= limit === passes);
  return fixed(worst, decimals ?? 4);
}
