import type { Analysis, ResonanceAnalysis } from '../../src-shared/antenna/analysis.ts';
import type { FormulaResult } from '../../src-shared/antenna/formula.ts';
import type { Landmarks } from '../../src-shared/antenna/landmarks.ts';
import type { CsvCell } from '../../src-shared/design/csv.ts';
import { formatNumber, fromSi, type Hertz, type Ohms } from '../../src-shared/design/units.ts';

type Value = string | number | null;
export type Fields = Record<string, Value | readonly [number, number]>;

const finiteOrNull = (value: number | undefined): number | null =>
  value !== undefined && Number.isFinite(value) ? value : null;

/** The public keys of what needs no impedance (docs/command-line.md). All are there even without a result. */
export const resonanceFields = (
  analysis: ResonanceAnalysis | null,
  formula: FormulaResult | null,
): Fields => ({
  model: analysis?.model ?? null,
  resonance_hz: analysis?.resonance ?? null,
  formula_hz: formula?.frequency ?? null,
  delta_a_mm: formula && fromSi(formula.radiusExtension, 'mm'),
  q_radiation: finiteOrNull(analysis?.q.radiation),
  q_dielectric: finiteOrNull(analysis?.q.dielectric),
  q_metal: finiteOrNull(analysis?.q.metal),
  q_total: finiteOrNull(analysis?.q.total),
  efficiency: analysis?.efficiency ?? null,
  wall_g_s: analysis?.wallAdmittance.re ?? null,
  wall_b_s: analysis?.wallAdmittance.im ?? null,
});

export const landmarkFields = ({ peak, match, band }: Partial<Landmarks>): Fields => ({
  peak_hz: peak?.frequency ?? null,
  peak_ohm: peak?.resistance ?? null,
  match_hz: match?.frequency ?? null,
  match_db: match?.s11 ?? null,
  band_hz: band ? [band.low, band.high] : null,
});

/** What `analyze --json` gives, but for its modes and warnings. */
export const analysisFields = (analysis: Analysis): Fields => ({
  ...resonanceFields(analysis, analysis.formula),
  ...landmarkFields(analysis),
});

/** The fields as CSV columns, where the band takes two. */
export function csvColumns(fields: Fields): Record<string, CsvCell> {
  const columns: Record<string, CsvCell> = {};
  for (const [key, value] of Object.entries(fields)) {
    if (key === 'band_hz') [columns.band_low_hz, columns.band_high_hz] = (value ?? []) as number[];
    else columns[key] = value as Value;
  }
  return columns;
}

/** Six digits, which is about what the solvers hold, with the zeros that keep a column aligned. */
export const megahertz = (frequency: Hertz): string =>
  frequency >= 1e12 ? (frequency / 1e6).toFixed(0) : (frequency / 1e6).toPrecision(6);

const inMegahertz = (frequency: Hertz): string => `${megahertz(frequency)} MHz`;
const qText = (q: number): string => (q < 1e7 ? formatNumber(q, 4) : 'no loss');

export const formulaText = (formula: FormulaResult | null): string =>
  formula
    ? `${inMegahertz(formula.frequency)}, Δa = ${formatNumber(fromSi(formula.radiusExtension, 'mm'), 4)} mm`
    : 'none';

/** An analysis as the label and value of each line of a table. */
export function analysisLines(analysis: Analysis, portImpedance: Ohms): [string, string][] {
  const { model, resonance, formula, q, efficiency, peak, match, band } = analysis;
  const width = band && `${formatNumber((band.high - band.low) / 1e6, 4)} MHz wide`;
  return [
    ['Model', model],
    ['Resonance', inMegahertz(resonance)],
    ['Design formula', formulaText(formula)],
    [
      'Resistance peak',
      peak ? `${inMegahertz(peak.frequency)}, ${formatNumber(peak.resistance, 4)} Ω` : 'none',
    ],
    [
      `Match to ${formatNumber(portImpedance)} Ω`,
      match ? `${inMegahertz(match.frequency)}, S11 = ${match.s11.toFixed(1)} dB` : 'none',
    ],
    ['-10 dB band', band ? `${megahertz(band.low)} to ${inMegahertz(band.high)}, ${width}` : 'none'],
    [
      'Q',
      `${qText(q.total)} (radiation ${qText(q.radiation)}, dielectric ${qText(q.dielectric)}, metal ${qText(q.metal)})`,
    ],
    ['Efficiency', `${formatNumber(100 * efficiency, 3)} %`],
  ];
}
