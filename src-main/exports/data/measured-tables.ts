import { toDecibels } from '../../../src-shared/antenna/reflection.ts';
import type { Warning } from '../../../src-shared/design/errors.ts';
import type { Metres } from '../../../src-shared/design/units.ts';
import { UNKNOWNS } from '../../../src-shared/studies/calibration/unknowns.ts';
import type { Calibration } from '../findings.ts';
import type { Cell, DataTable } from '../formats.ts';
import type { Measured, MeasuredTrace } from '../measured.ts';
import { inUnit, mhz } from './tables.ts';

const MOST_TRACE_ROWS = 200_000;

const gapCell = (gap: Metres): Cell => inUnit(gap, 'mm') ?? 'open';

const comparisonTable = ({ points }: Measured): DataTable => ({
  name: 'Measurements',
  header: [
    'File',
    'Sample',
    'Temperature (°C)',
    'Gap (mm)',
    'Compared',
    'Measured (MHz)',
    'Computed (MHz)',
    'Error (%)',
    'Measured dip (dB)',
    'Computed dip (dB)',
    'Measured loaded Q',
    'Computed loaded Q',
    'Earlier board (revision)',
  ],
  rows: points.map(
    ({ fileName, measurement: { conditions }, gap, meaning, frequency, shape, prediction, board }) => [
      fileName,
      conditions.sample || null,
      conditions.temperature_c,
      gapCell(gap),
      meaning,
      mhz(frequency),
      mhz(prediction.frequency),
      prediction.error && 100 * prediction.error,
      shape?.level ?? null,
      prediction.shape?.level ?? null,
      shape?.qLoaded ?? null,
      prediction.shape?.qLoaded ?? null,
      board.revision,
    ],
  ),
});

const traceTable = (traces: readonly MeasuredTrace[]): DataTable => ({
  name: 'Measured traces',
  header: ['File', 'Gap (mm)', 'Reference (Ω)', 'Frequency (MHz)', 'S11 (dB)', 'S11 phase (deg)'],
  rows: traces.flatMap(
    ({ measurement: { fileName }, gap, trace: { frequencies, magnitude, s11, reference } }) =>
      Array.from(frequencies, (frequency, i) => [
        fileName,
        gapCell(gap),
        reference,
        mhz(frequency),
        toDecibels(magnitude[i]),
        s11 && (Math.atan2(s11.im[i], s11.re[i]) * 180) / Math.PI,
      ]),
  ),
});

export function measuredTables(measured: Measured): { tables: DataTable[]; warnings: Warning[] } {
  const kept: MeasuredTrace[] = [];
  const warnings: Warning[] = [];
  let rows = 0;
  for (const each of measured.traces) {
    const { length } = each.trace.frequencies;
    if (rows + length <= MOST_TRACE_ROWS) {
      kept.push(each);
      rows += length;
    } else {
      const message = `The samples of ${each.measurement.fileName} are left out: the workbook holds at most ${MOST_TRACE_ROWS} measured samples.`;
      warnings.push({ code: 'trace-left-out', message });
    }
  }
  const tables = [comparisonTable(measured), traceTable(kept)].filter((table) => table.rows.length > 0);
  return { tables, warnings };
}

export const calibrationTables = ({ record }: Calibration): DataTable[] => [
  {
    name: 'Calibration',
    header: ['Quantity', 'Before', 'Fitted', 'Standard error', 'Unit', 'Note'],
    rows: record.parameters.map(({ name, start, value, sigma, held }) => {
      const { label, unit } = UNKNOWNS[name];
      const values = [start, value, held ? null : sigma].map((each) => inUnit(each, unit));
      return [label, ...values, unit, held ? 'held: the data cannot fix it' : null];
    }),
  },
  {
    name: 'Calibration sources',
    header: ['File', 'Gap (mm)', 'Residual before (rms)', 'Residual after (rms)', 'Residual of'],
    rows: record.sources.map(({ fileName, kind, gap_mm, before, after }) => [
      fileName,
      gap_mm,
      before,
      after,
      kind === 'trace' ? 'S11' : 'relative frequency',
    ]),
  },
];
