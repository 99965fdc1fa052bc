import { radiusExtension, type FormulaResult } from '../../../src-shared/antenna/formula.ts';
import type { Design } from '../../../src-shared/design/design.ts';
import type { Hertz, Unit } from '../../../src-shared/design/units.ts';
import type { FrequencyMeaning } from '../../../src-shared/measurement/types.ts';
import type { SweepRow } from '../../../src-shared/studies/sweep/parameter-sweep.ts';
import type { Axis } from '../../charts/types.ts';

/** One number that can be drawn over a parameter. */
export interface SweepResult {
  readonly id: string;
  readonly label: string;
  readonly group: 'Frequency' | 'Match' | 'Losses' | 'Wall';
  /** Says what it is, beside the chart's title. */
  readonly note: string;
  /** "length" is the user's own unit. */
  readonly unit?: Axis['unit'] | 'length';
  readonly signed?: boolean;
  readonly needsImpedance?: boolean;
  /** The measured frequencies that may be compared with it. */
  readonly meaning?: FrequencyMeaning;
  /** `design` is that of the row. */
  of(analysis: NonNullable<SweepRow['analysis']>, design: Design): number | undefined;
  /** `cavity` is that model's analysis of the same design. */
  ofFormula?(formula: FormulaResult, cavity: SweepRow['analysis']): number | undefined;
}

const MILLISIEMENS = { symbol: 'mS', size: 1e-3 };
const frequency = { group: 'Frequency', unit: 'MHz' } as const;
const match = { group: 'Match', needsImpedance: true } as const;
const wall = { group: 'Wall', note: 'of order 1, at the resonance', unit: MILLISIEMENS } as const;

const quality = (cause: 'total' | 'radiation' | 'dielectric' | 'metal', label: string): SweepResult => ({
  id: `q-${cause}`,
  label,
  group: 'Losses',
  note: 'unloaded',
  of: ({ q }) => q[cause],
});

/** The formula gives only a resonance, so the cavity model, which it approximates, supplies the step from there. */
const stepped = ({ frequency }: FormulaResult, from?: Hertz, to?: Hertz): Hertz | undefined =>
  from && to && (frequency * to) / from;

export const RESULTS: readonly SweepResult[] = [
  {
    ...frequency,
    id: 'resonance',
    label: 'Resonance',
    note: 'TM11',
    meaning: 'resonance',
    of: ({ resonance }) => resonance,
    ofFormula: (formula) => formula.frequency,
  },
  {
    ...frequency,
    id: 'match',
    label: 'Match frequency',
    note: 'the dip in S11',
    needsImpedance: true,
    meaning: 'dip',
    of: (analysis) => analysis.match?.frequency,
    ofFormula: (formula, cavity) => stepped(formula, cavity?.resonance, cavity?.match?.frequency),
  },
  {
    ...frequency,
    id: 'peak',
    label: 'Peak frequency',
    note: 'the peak of the resistance',
    needsImpedance: true,
    meaning: 'peak',
    of: ({ peak }) => peak?.frequency,
    ofFormula: (formula, cavity) => stepped(formula, cavity?.resonance, cavity?.peak?.frequency),
  },
  {
    ...match,
    id: 's11',
    label: 'S11 at the match',
    note: 'the depth of the dip',
    unit: 'dB',
    of: (a) => a.match?.s11,
  },
  {
    ...match,
    id: 'resistance',
    label: 'Peak resistance',
    note: 'at the feed',
    unit: 'Ω',
    of: (a) => a.peak?.resistance,
  },
  {
    ...match,
    id: 'bandwidth',
    label: 'Bandwidth',
    note: 'where S11 is below −10 dB',
    unit: 'MHz',
    of: ({ band }) => (band ? band.high - band.low : undefined),
  },
  quality('total', 'Total Q'),
  quality('radiation', 'Radiation Q'),
  quality('dielectric', 'Dielectric Q'),
  quality('metal', 'Metal Q'),
  {
    id: 'efficiency',
    label: 'Efficiency',
    group: 'Losses',
    note: 'space, surface and plate waves together',
    unit: { symbol: '%', size: 0.01 },
    of: ({ efficiency }) => efficiency,
  },
  { ...wall, id: 'wall-g', label: 'Wall conductance', of: ({ wallAdmittance }) => wallAdmittance.re },
  {
    ...wall,
    id: 'wall-b',
    label: 'Wall susceptance',
    signed: true,
    of: ({ wallAdmittance }) => wallAdmittance.im,
  },
  {
    id: 'extension',
    label: 'Radius extension Δa',
    group: 'Wall',
    note: 'Eq. 16, with each model’s wall at its resonance',
    unit: 'length',
    signed: true,
    of: ({ wallAdmittance }, design) => radiusExtension(design, wallAdmittance.im),
    ofFormula: (formula) => formula.radiusExtension,
  },
];

export const axisOf = ({ label, unit, signed }: SweepResult, lengthUnit: Unit): Axis => ({
  label,
  signed,
  unit: unit === 'length' ? lengthUnit : unit,
});

/** Like with like: the result that measured points call for, a dip before all, and without any the resonance. */
export function resultFor(meanings: readonly FrequencyMeaning[]): SweepResult {
  const wanted = meanings.includes('dip') ? 'dip' : meanings[0];
  return RESULTS.find(({ meaning }) => wanted && meaning === wanted) ?? RESULTS[0];
}
