import { vswr } from '../../../src-shared/antenna/reflection.ts';
import { toDesign, type DesignFile } from '../../../src-shared/design/design-file.ts';
import type { Warning } from '../../../src-shared/design/errors.ts';
import { parametersOf } from '../../../src-shared/design/parameters.ts';
import { fromSi, toSi, type Hertz, type Unit } from '../../../src-shared/design/units.ts';
import { abs } from '../../../src-shared/numerics/complex.ts';
import { savedLimit, TEMPERATURE } from '../../../src-shared/studies/yield/spreads.ts';
import {
  describeMethod,
  DISTRIBUTION_WORDS,
  unitOfSpread,
} from '../../../src-shared/studies/yield/wording.ts';
import type { Outcome, YieldReport } from '../../../src-shared/studies/yield/yield-report.ts';
import type { Findings } from '../findings.ts';
import type { Cell, DataTable } from '../formats.ts';
import type { GapPoint } from '../gap-curve.ts';
import type { Solver } from '../solver.ts';
import { identify, type Source } from '../source.ts';
import type { Curve } from './curve.ts';

type Maybe = number | null | undefined;

export const inUnit = (value: Maybe, unit: Unit): Cell =>
  typeof value === 'number' && Number.isFinite(value) ? fromSi(value, unit) : null;
export const mhz = (frequency: Hertz | null | undefined): Cell => inUnit(frequency, 'MHz');

const quantity = (name: string, value: Maybe, unit: Unit = ''): Cell[] => [name, inUnit(value, unit), unit];
const QUANTITY_HEADER = ['Quantity', 'Value', 'Unit'];

export function aboutTable(
  source: Source,
  { solver, verdict }: Findings,
  warnings: readonly Warning[],
): DataTable {
  const { substrate, layers = [] } = source.design.file;
  const entries = [
    ...identify(source),
    ['Model', `${solver.antenna.model}, ${solver.antenna.accuracy} accuracy`],
    ['Verdict', `${verdict.headline}. ${verdict.detail}`],
    ['Laminate', substrate.material ?? ''],
    ...layers.map(({ name = '' }, i) => [`Layer ${i + 1}`, name]),
    ...source.design.notes.split(/\r?\n/).map((line) => ['Notes', line]),
    ...warnings.map(({ message }) => ['Warning', message]),
  ];
  return { name: 'About', header: ['Item', 'Text'], rows: entries.filter(([, text]) => text !== '') };
}

export function parameterTable(file: DesignFile): DataTable {
  const design = toDesign(file);
  const rows = parametersOf(design).map((parameter): Cell[] => {
    const { label, unit, unbounded = null } = parameter;
    return [
      label,
      inUnit(parameter.get(design), unit) ?? unbounded,
      unit,
      inUnit(savedLimit(file, parameter), unit),
    ];
  });
  const [drift, swing] = [file.substrate.tcdk_ppm_per_c, savedLimit(file, TEMPERATURE)];
  if (drift !== undefined) rows.push(['Drift of εr', drift, 'ppm/°C']);
  if (swing !== undefined) rows.push([TEMPERATURE.label, null, TEMPERATURE.unit, swing]);
  return { name: 'Parameters', header: [...QUANTITY_HEADER, 'Tolerance (±, same unit)'], rows };
}

export function resultTable({ analysis, target }: Solver): DataTable {
  const { model, resonance, formula, peak, match, band, q, efficiency } = analysis;
  const rows = [
    quantity(`Resonance, ${model} model`, resonance, 'MHz'),
    quantity('Resonance, the paper’s formula', formula?.frequency, 'MHz'),
    quantity('Peak of the resistance', peak?.frequency, 'MHz'),
    quantity('Peak resistance', peak?.resistance, 'Ω'),
    quantity('Match (lowest S11)', match?.frequency, 'MHz'),
    quantity('S11 at the match', match?.s11, 'dB'),
    quantity('−10 dB band, from', band?.low, 'MHz'),
    quantity('−10 dB band, to', band?.high, 'MHz'),
    quantity('Q, total (unloaded)', q.total),
    quantity('Q, radiation', q.radiation),
    quantity('Q, dielectric', q.dielectric),
    quantity('Q, metal', q.metal),
    ['Efficiency', 100 * efficiency, '%'],
    quantity('Port impedance', target.portImpedance, 'Ω'),
  ];
  return { name: 'Results', header: QUANTITY_HEADER, rows };
}

export const responseTable = ({ points }: Curve): DataTable => ({
  name: 'Response',
  header: ['Frequency (MHz)', 'Resistance (Ω)', 'Reactance (Ω)', 'S11 (dB)', 'S11 phase (deg)', 'VSWR'],
  rows: points.map(({ frequency, impedance, s11, level, degrees }) => [
    mhz(frequency),
    impedance.re,
    impedance.im,
    level,
    degrees,
    inUnit(vswr(abs(s11)), ''),
  ]),
});

export const gapTable = (curve: readonly GapPoint[]): DataTable => ({
  name: 'Over gap',
  header: ['Gap (mm)', 'Resonance (MHz)', 'Formula (MHz)'],
  rows: curve.map(({ gap, resonance, formula }) => [inUnit(gap, 'mm'), mhz(resonance), mhz(formula)]),
});

export function yieldTables(report: YieldReport): DataTable[] {
  const { nominal, sensitivities, interval, resonance } = report;
  const shift = (end: Outcome | null): Cell => mhz(end && end.resonance - nominal.resonance);
  const summary = [
    ['Yield', 100 * report.yield, '%'],
    ['95 % confidence, from', 100 * interval[0], '%'],
    ['95 % confidence, to', 100 * interval[1], '%'],
    quantity('Mean resonance', resonance?.mean, 'MHz'),
    quantity('σ of the resonance', resonance?.sigma, 'MHz'),
    quantity('Samples', report.samples),
    quantity('Seed', report.seed),
    ['Spreads', DISTRIBUTION_WORDS[report.distribution]],
    ['Method', describeMethod(report)],
  ];
  const slopes = sensitivities.map(({ name, label, limit, slope, minus, plus }) => {
    const unit = unitOfSpread(name);
    return [...quantity(label, limit, unit), mhz(slope && slope * toSi(1, unit)), shift(minus), shift(plus)];
  });
  return [
    { name: 'Yield', header: QUANTITY_HEADER, rows: summary },
    {
      name: 'Sensitivities',
      header: [
        'Quantity',
        'Tolerance (±)',
        'Unit',
        'Slope (MHz per unit)',
        'Shift at − (MHz)',
        'Shift at + (MHz)',
      ],
      rows: slopes,
    },
  ];
}
