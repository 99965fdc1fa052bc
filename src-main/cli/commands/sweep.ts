import { Option } from 'commander';
import { analyze } from '../../../src-shared/antenna/analysis.ts';
import { reflectionLevel } from '../../../src-shared/antenna/reflection.ts';
import { checkDesign } from '../../../src-shared/design/check.ts';
import { attempt, InputError } from '../../../src-shared/design/errors.ts';
import { findParameter, PARAMETERS, type Parameter } from '../../../src-shared/design/parameters.ts';
import { formatNumber, fromSi, parseQuantity } from '../../../src-shared/design/units.ts';
import { linspace } from '../../../src-shared/numerics/grid.ts';
import {
  MAX_SWEEP_POINTS,
  rowWarnings,
  sweepParameter,
  SweepWarnings,
  type SweepRow,
} from '../../../src-shared/studies/sweep/parameter-sweep.ts';
import { responseBand, responseWarnings } from '../../../src-shared/studies/sweep/response.ts';
import { checkModelFits } from '../../../src-shared/walls/wall.ts';
import { landmarkFields, megahertz, resonanceFields } from '../analysis-report.ts';
import { examples, parsedOption, wholeNumberWithin, type DefineCommand } from '../command.ts';
import { loadDesign, withDesignArgument, type DesignOptions, type LoadedDesign } from '../design-argument.ts';
import { withJsonAndCsvOptions, type OutputOptions } from '../output.ts';
import { printRows, type Rows } from '../rows.ts';

interface Options extends DesignOptions, OutputOptions {
  readonly over: string;
  readonly from?: string;
  readonly to?: string;
  readonly points?: number;
  readonly only?: 'resonance';
}

const DEFAULT_POINTS = { frequency: 201, parameter: 51 };

function sweptValues(options: Options, points: number, read: (text: string) => number): Float64Array {
  const [from, to] = (['from', 'to'] as const).map((end) => {
    const text = options[end];
    if (text === undefined) throw new InputError(`--${end} is missing: give both --from and --to`);
    const { result, reason } = attempt(() => read(text));
    if (result === null) throw new InputError(`--${end}: ${reason}`);
    return result;
  });
  if (points === 1 && from !== to)
    throw new InputError('--points must be at least 2 to reach from --from to --to');
  return linspace(from, to, points);
}

type FrequencyRow = Record<'frequency_hz' | 'resistance_ohm' | 'reactance_ohm' | 's11_db', number>;

function frequencyRows({ antenna, portImpedance }: LoadedDesign, options: Options): Rows<FrequencyRow> {
  if (options.only) throw new InputError('--only resonance leaves nothing of a sweep over frequency');
  const count = options.points ?? DEFAULT_POINTS.frequency;
  const around = (options.from ?? options.to) === undefined && responseBand(analyze(antenna, portImpedance));
  const frequencies = around
    ? linspace(around.low, around.high, count)
    : sweptValues(options, count, (text) => {
        const frequency = parseQuantity(text, 'frequency');
        antenna.checkRange({ low: frequency, high: frequency });
        return frequency;
      });
  const ends = [frequencies[0], frequencies[count - 1]];
  const band = { low: Math.min(...ends), high: Math.max(...ends) };
  const step = (band.high - band.low) / count;
  const curve = antenna.impedanceCurve(band, step);
  const decimals = step > 0 ? Math.min(9, Math.max(3, Math.ceil(-Math.log10(step / 1e6)))) : 3;
  function* rows(): Generator<FrequencyRow> {
    for (const frequency of frequencies) {
      const impedance = curve(frequency);
      yield {
        frequency_hz: frequency,
        resistance_ohm: impedance.re,
        reactance_ohm: impedance.im,
        s11_db: reflectionLevel(impedance, portImpedance),
      };
    }
  }
  return {
    count,
    rows: rows(),
    head: { model: antenna.model, reference_ohm: portImpedance },
    fields: (row) => row,
    title: `Model ${antenna.model}, port ${formatNumber(portImpedance)} Ω`,
    columns: [
      ['Frequency (MHz)', (row) => (row.frequency_hz / 1e6).toFixed(decimals)],
      ['R (Ω)', (row) => row.resistance_ohm.toFixed(3)],
      ['X (Ω)', (row) => row.reactance_ohm.toFixed(3)],
      ['S11 (dB)', (row) => row.s11_db.toFixed(2)],
    ],
    warnings: () => responseWarnings(antenna, band),
  };
}

const optional = (value: number | undefined, show: (value: number) => string): string | undefined =>
  value === undefined ? undefined : show(value);

const RESONANCE_COLUMNS: Rows<SweepRow>['columns'] = [
  ['Model', ({ analysis }) => analysis?.model],
  ['Resonance (MHz)', ({ analysis }) => optional(analysis?.resonance, megahertz)],
  ['Formula (MHz)', ({ formula }) => optional(formula?.frequency, megahertz)],
  ['Q total', ({ analysis }) => analysis?.q.total.toFixed(1)],
  ['Efficiency (%)', ({ analysis }) => optional(analysis?.efficiency, (share) => (100 * share).toFixed(1))],
];

const MATCH_COLUMNS: Rows<SweepRow>['columns'] = [
  ['Match (MHz)', ({ analysis }) => optional(analysis?.match?.frequency, megahertz)],
  ['S11 (dB)', ({ analysis }) => analysis?.match?.s11.toFixed(1)],
  [
    'Band (MHz)',
    ({ analysis }) =>
      analysis?.band ? ((analysis.band.high - analysis.band.low) / 1e6).toFixed(2) : undefined,
  ],
];

function parameterRows(loaded: LoadedDesign, parameter: Parameter, options: Options): Rows<SweepRow> {
  if (parameter === PARAMETERS.gap && options.gap !== undefined)
    throw new InputError('--gap cannot be given in a sweep over the gap');
  const count = options.points ?? DEFAULT_POINTS.parameter;
  const values = sweptValues(options, count, (text) => {
    const value = parseQuantity(text, parameter.quantity);
    checkDesign(parameter.set(loaded.design, value));
    return value;
  });
  checkModelFits(parameter.set(loaded.design, values[0]), loaded.model);
  const warnings = new SweepWarnings();
  function* rows(): Generator<SweepRow> {
    for (const row of sweepParameter(loaded.design, parameter, values, { ...loaded, only: options.only })) {
      warnings.add(row);
      yield row;
    }
  }
  const { key, label, unit } = parameter;
  return {
    count,
    rows: rows(),
    head: { reference_ohm: loaded.portImpedance },
    fields: ({ value, analysis, formula }) => ({
      [key]: fromSi(value, unit),
      ...resonanceFields(analysis, formula),
      ...(options.only ? {} : landmarkFields(analysis ?? {})),
    }),
    rowWarnings,
    title: `Port ${formatNumber(loaded.portImpedance)} Ω; a row marked ! has a warning below`,
    columns: [
      [unit ? `${label} (${unit})` : label, ({ value }) => formatNumber(fromSi(value, unit), 7)],
      ...RESONANCE_COLUMNS,
      ...(options.only ? [] : MATCH_COLUMNS),
    ],
    warnings: () => warnings.list(parameter),
  };
}

const define: DefineCommand = (command, terminal) => {
  withJsonAndCsvOptions(withDesignArgument(command))
    .description('the impedance over frequency, or the results of analyze over any parameter')
    .option(
      '--over <what>',
      `frequency, ${Object.keys(PARAMETERS).join(', ')}, layer1_thickness, layer1_eps_r, …`,
      'frequency',
    )
    .option('--from <value>', 'the first value, with its unit (frequency: by default round the resonance)')
    .option('--to <value>', 'the last value')
    .addOption(
      parsedOption(
        '--points <count>',
        `how many rows (default: ${DEFAULT_POINTS.frequency} over frequency, else ${DEFAULT_POINTS.parameter})`,
        wholeNumberWithin(1, MAX_SWEEP_POINTS),
      ),
    )
    .addOption(new Option('--only <what>', 'skip the impedance, which is faster').choices(['resonance']))
    .addHelpText(
      'after',
      examples(
        'sweep design.json --over frequency --from 2.3GHz --to 2.6GHz --points 201 --csv',
        'sweep design.json --over gap --from 2mm --to 58mm --points 57 --only resonance',
        'sweep design.json --over eps_r --from 2.55 --to 2.65 --json',
      ),
    )
    .action(async (path: string, options: Options) => {
      const loaded = await loadDesign(path, options);
      if (/^freq(uency(_hz)?)?$/i.test(options.over.trim()))
        return printRows(terminal, options, frequencyRows(loaded, options));
      const { result: parameter, reason } = attempt(() => findParameter(loaded.design, options.over));
      if (!parameter) throw new InputError(`--over: ${reason}; or sweep over frequency`);
      return printRows(terminal, options, parameterRows(loaded, parameter, options));
    });
};

export default define;
