import { vswr, fromDecibels } from '../../../src-shared/antenna/reflection.ts';
import {
  formatNumber,
  formatQuantity,
  fromSi,
  withMinusSign,
  type Hertz,
} from '../../../src-shared/design/units.ts';
import { formatLevel, formatSigned } from '../../../src-shared/studies/wording.ts';
import type { LengthUnit } from '../formats.ts';
import type { Solver } from '../solver.ts';
import type { Block, Column } from './blocks.ts';
import { figures, table } from './table.ts';

const NONE = 'none';

/** In fixed decimals, so that a column of frequencies lines up. */
export const megahertz = (frequency: Hertz): string => withMinusSign(fromSi(frequency, 'MHz').toFixed(2));
const withUnit = (frequency: Hertz): string => `${megahertz(frequency)} MHz`;
const quality = (q: number): string => (Number.isFinite(q) ? formatNumber(q, 4) : 'no loss');

function frequencies(column: Column, { analysis, antenna }: Solver, unit: LengthUnit): Block[] {
  const { model, resonance, formula, peak, match, band } = analysis;
  const noFormula = antenna.design.gap === Infinity ? 'needs a cover' : 'out of its range';
  const difference = (frequency: Hertz): string =>
    `${formatSigned(fromSi(frequency - resonance, 'MHz'), 3)} MHz, ${formatSigned(100 * (frequency / resonance - 1), 2)} %`;
  const rows = [
    [`Resonance, ${model} model`, withUnit(resonance)],
    ['Resonance, the paper’s formula', formula ? withUnit(formula.frequency) : noFormula],
    ...(formula
      ? [
          ['Formula − model', difference(formula.frequency)],
          ['The formula’s Δa', withMinusSign(formatQuantity(formula.radiusExtension, unit, 4))],
        ]
      : []),
    ['Peak of the resistance', peak ? withUnit(peak.frequency) : NONE],
    ['Match (lowest S11)', match ? withUnit(match.frequency) : NONE],
    ['−10 dB band', band ? `${megahertz(band.low)} to ${withUnit(band.high)}` : NONE],
    ['−10 dB bandwidth', band ? withUnit(band.high - band.low) : NONE],
  ];
  return [column.heading('Frequencies'), ...table(column, [{ share: 1.1 }, figures('', 1)], rows)];
}

function matchAndLosses(column: Column, { analysis, target }: Solver): Block[] {
  const { peak, match, q, efficiency } = analysis;
  const { re = 0, im = 0 } = match?.impedance ?? {};
  const rows = [
    [
      `S11 at the match, in ${target.portImpedance} Ω`,
      match ? `${formatLevel(match.s11)}, VSWR ${vswr(fromDecibels(match.s11)).toFixed(2)}` : NONE,
    ],
    [
      'Impedance at the match',
      match ? `${re.toFixed(1)} ${im < 0 ? '−' : '+'} j${Math.abs(im).toFixed(1)} Ω` : NONE,
    ],
    ['Peak resistance', peak ? formatQuantity(peak.resistance, 'Ω', 4) : NONE],
    ['Q, total (unloaded)', quality(q.total)],
    ['Q, radiation', quality(q.radiation)],
    ['Q, dielectric', quality(q.dielectric)],
    ['Q, metal', quality(q.metal)],
    ['Efficiency', `${(100 * efficiency).toFixed(1)} %`],
  ];
  return [column.heading('Match and losses'), ...table(column, [{ share: 1.1 }, figures('', 1)], rows)];
}

export function results(column: Column, solver: Solver, unit: LengthUnit): Block[] {
  const tables = column.beside(
    (left) => frequencies(left, solver, unit),
    (right) => matchAndLosses(right, solver),
  );
  if (!solver.analysis.formula) return [tables];
  const caution =
    'The formula is for comparison only: it takes the substrate as cut flush with the patch, with no layers and no standoff.';
  return [{ ...tables, keepWithNext: true }, ...column.footnote(caution)];
}
