import { formatEstimate } from '../../../src-shared/design/format-estimate.ts';
import { formatFrequency, formatNumber, formatQuantity, fromSi } from '../../../src-shared/design/units.ts';
import type { Understanding } from '../../../src-shared/measurement/read/reading.ts';
import { FORMAT_NAMES } from '../../../src-shared/measurement/read/values.ts';
import { findResonances } from '../../../src-shared/measurement/resonance/find-resonances.ts';
import type { Coupled, Resonance } from '../../../src-shared/measurement/resonance/resonance.ts';
import { lowestSample } from '../../../src-shared/measurement/trace.ts';
import type { NoReflection, ResonanceTable, Trace } from '../../../src-shared/measurement/types.ts';
import { examples, type DefineCommand } from '../command.ts';
import { readMeasurementFile, withReadFlags, type ReadFlags } from '../measurement-file.ts';
import { formatTable, printReport, withJsonOption, type OutputOptions, type Report } from '../output.ts';

type Line = readonly [string, string];

const MEANINGS = { dip: 'Dip', peak: 'Peak of resistance', resonance: 'Natural resonance' };
/** Fewer points than this show no resonance at any port. */
const SHORTEST_SWEEP = 5;
const OTHER_PORT = {
  code: 'other-port',
  message: 'This port shows no resonance: the antenna may be on another (--port).',
};

function understoodLines({ fileType, settings, headers, ports, blocks }: Understanding): Line[] {
  const { block, port, columns, format, frequencyUnit, gapUnit } = settings;
  const named = (column: number): string =>
    `${column} ${headers[column - 1] ? `"${headers[column - 1]}"` : ''}`.trim();
  const lines: (readonly [string, string | undefined])[] = [
    ['File', fileType],
    ['Block', block === undefined ? undefined : blocks.at(block - 1)],
    ['Port', ports.length > 1 ? port?.toString() : undefined],
    ['Columns', columns?.map(named).join(', ')],
    ['Read as', [gapUnit, frequencyUnit, format && FORMAT_NAMES[format]].filter(Boolean).join('; ')],
  ];
  return lines.filter((line): line is Line => Boolean(line[1]));
}

const coupledFields = ({ qUnloaded, coupling }: Coupled): object => ({
  q_unloaded: qUnloaded.value,
  q_unloaded_sigma: qUnloaded.sigma,
  coupling: coupling.value,
  coupling_sigma: coupling.sigma,
});

const resonanceFields = (resonance: Resonance): object => ({
  loaded_hz: resonance.frequency.value,
  loaded_sigma_hz: resonance.frequency.sigma,
  q_loaded: resonance.qLoaded.value,
  q_loaded_sigma: resonance.qLoaded.sigma,
  ...coupledFields(resonance),
  over_coupled: resonance.overCoupled && coupledFields(resonance.overCoupled),
  delay_s: resonance.delay?.value ?? null,
  loss_db: resonance.loss,
  residual: resonance.residual,
});

function resonanceLines(resonance: Resonance, index: number): Line[] {
  const { frequency, qLoaded, overCoupled, delay, loss, residual } = resonance;
  const either = (key: keyof Coupled): string =>
    formatEstimate(resonance[key]) +
    (overCoupled ? `, or if over-coupled ${formatEstimate(overCoupled[key])}` : '');
  return [
    ['', ''],
    [
      `Resonance ${index + 1}`,
      `${formatEstimate(frequency, frequency.value < 1e10 ? 'MHz' : 'GHz')}, loaded`,
    ],
    ['Loaded Q', formatEstimate(qLoaded)],
    ['Unloaded Q', either('qUnloaded')],
    ['Coupling', either('coupling')],
    [
      'Cable',
      `${delay ? `${formatEstimate(delay, 'ns')} and ` : ''}${formatQuantity(Number(loss.toFixed(2)), 'dB')}, there and back`,
    ],
    ['Residual', `${formatNumber(residual, 2)} rms in S11`],
  ];
}

function traceReport(data: Trace | NoReflection, heading: readonly Line[], hasOtherPort: boolean): Report {
  const { frequencies, reference } = data;
  const [first, last] = [frequencies[0], frequencies[frequencies.length - 1]];
  const dip = data.kind === 'trace' ? lowestSample(data) : null;
  const { resonances, warnings } =
    data.kind === 'trace' ? findResonances(data) : { resonances: [], warnings: [] };
  return {
    json: {
      points: frequencies.length,
      first_hz: first,
      last_hz: last,
      reference_ohm: reference,
      dip_hz: dip?.frequency ?? null,
      dip_db: dip?.level ?? null,
      resonances: resonances.map(resonanceFields),
    },
    text: formatTable([
      ...heading,
      ['Points', `${frequencies.length}, from ${formatFrequency(first)} to ${formatFrequency(last)}`],
      ['Reference', formatQuantity(reference, 'Ω')],
      ['Lowest sample', dip ? `${dip.level.toFixed(2)} dB at ${formatFrequency(dip.frequency, 7)}` : 'none'],
      ...(resonances.length > 0 ? resonances.flatMap(resonanceLines) : [['Resonances', 'none found']]),
    ]),
    warnings:
      dip && hasOtherPort && frequencies.length >= SHORTEST_SWEEP && resonances.length === 0
        ? [...warnings, OTHER_PORT]
        : warnings,
  };
}

function tableReport({ gaps, frequencies, meaning }: ResonanceTable, heading: readonly Line[]): Report {
  const rows = Array.from(gaps, (gap, i) => ({
    gap_mm: gap === Infinity ? 'open' : fromSi(gap, 'mm'),
    frequency_hz: frequencies[i],
  }));
  const cells = rows.map(({ gap_mm, frequency_hz }) => [String(gap_mm), String(fromSi(frequency_hz, 'MHz'))]);
  return {
    json: { meaning, rows },
    text: `${formatTable(heading)}\n\n${formatTable([['Gap (mm)', `${MEANINGS[meaning]} (MHz)`], ...cells], 'rr')}`,
    warnings: [],
  };
}

const define: DefineCommand = (command, terminal) => {
  withReadFlags(withJsonOption(command))
    .description('read a measured trace and fit its resonances, or read a table of frequency against gap')
    .argument('<FILE>', 'Touchstone, CITIfile, CSV, text or xlsx')
    .addHelpText(
      'after',
      examples(
        'measure gap-10.s1p',
        'measure pair.s2p --port 2 --json',
        'measure trace.csv --columns 1,3 --format swr',
      ),
    )
    .action(async (path: string, options: ReadFlags & OutputOptions) => {
      const { data, understood, warnings } = await readMeasurementFile(path, options);
      const heading = understoodLines(understood);
      const report =
        data.kind === 'table'
          ? tableReport(data, heading)
          : traceReport(data, heading, understood.ports.length > 1 && options.port === undefined);
      await printReport(terminal, options, { ...report, warnings: [...warnings, ...report.warnings] });
    });
};

export default define;
