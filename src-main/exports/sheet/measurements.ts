import { formatEstimate } from '../../../src-shared/design/format-estimate.ts';
import { formatParameter, PARAMETERS } from '../../../src-shared/design/parameters.ts';
import { formatNumber, formatQuantity, withMinusSign } from '../../../src-shared/design/units.ts';
import { UNKNOWNS } from '../../../src-shared/studies/calibration/unknowns.ts';
import {
  formatError,
  formatResidual,
  formatSourceGap,
} from '../../../src-shared/studies/calibration/wording.ts';
import type { Calibration } from '../findings.ts';
import type { LengthUnit } from '../formats.ts';
import type { ComparedPoint, Measured } from '../measured.ts';
import type { Solver } from '../solver.ts';
import { counted, oneLine } from '../text.ts';
import { spaced, type Block, type Column } from './blocks.ts';
import { measuredChart, type DrawnTrace } from './measured-chart.ts';
import { megahertz } from './results.ts';
import { figures, table } from './table.ts';

/** Of a longer table of resonances, the sheet lists the row with the largest error. The workbook has all. */
const MOST_ROWS_OF_A_FILE = 12;

function fileLabel({ fileName, meaning, board, measurement: { conditions } }: ComparedPoint): string {
  const { sample, temperature_c, date } = conditions;
  const details = [
    meaning === 'dip' ? '' : meaning,
    sample,
    temperature_c === null ? '' : `${temperature_c} °C`,
    date,
  ];
  return oneLine([fileName, ...details.filter(Boolean)].join(', ')) + (board.revision === null ? '' : ' *');
}

function pointRow(point: ComparedPoint, label: string, unit: LengthUnit): string[] {
  const { gap, frequency, shape, prediction } = point;
  const pair = (show: (of: NonNullable<typeof shape>) => string): string =>
    shape ? `${show(shape)} / ${prediction.shape ? show(prediction.shape) : '–'}` : '';
  return [
    label,
    formatParameter(PARAMETERS.gap, gap, unit),
    megahertz(frequency),
    ...(prediction.reason === null
      ? [
          megahertz(prediction.frequency),
          `${prediction.error > 0 ? '+' : ''}${megahertz(prediction.frequency - frequency)}`,
          formatError(prediction.error),
        ]
      : ['–', '–', '–']),
    pair(({ level }) => withMinusSign(level.toFixed(1))),
    pair(({ qLoaded }) => formatNumber(qLoaded, 3)),
  ];
}

function pointRows(points: readonly ComparedPoint[], unit: LengthUnit): string[][] {
  const size = ({ prediction }: ComparedPoint): number => Math.abs(prediction.error ?? 0);
  return [...new Set(points.map(({ measurement }) => measurement))].flatMap((measurement) => {
    const own = points.filter((point) => point.measurement === measurement);
    if (own.length <= MOST_ROWS_OF_A_FILE)
      return own.map((point, i) => pointRow(point, i === 0 ? fileLabel(point) : '', unit));
    const worst = own.reduce((a, b) => (size(b) > size(a) ? b : a));
    return [pointRow(worst, `${fileLabel(worst)}: the worst of ${own.length} rows`, unit)];
  });
}

export function measurementSection(
  column: Column,
  solver: Solver,
  measured: Measured,
  traces: readonly DrawnTrace[],
  unit: LengthUnit,
): Block[] {
  const { points, summary } = measured;
  if (points.length === 0) return [];
  const columns = [
    { title: 'File', share: 3 },
    figures('Gap', 1.05),
    figures('Measured\nMHz', 0.95),
    figures('Computed\nMHz', 0.95),
    figures('Error\nMHz', 0.8),
    figures('Error', 1.15),
    figures('Dip / dB\nmeas. / comp.', 1.4),
    figures('Loaded Q\nmeas. / comp.', 1.25),
  ];
  const earlier = [...new Set(points.flatMap(({ board }) => board.revision ?? []))].map(
    (name) => `“${oneLine(name)}”`,
  );
  const errors =
    summary && points.length > 1
      ? `Over ${counted(points.filter(({ prediction }) => prediction.reason === null).length, 'point')} the error is ${formatError(summary.mean)} on average, ${formatResidual('table', summary.rms)} rms and ${formatError(summary.worst)} at worst. `
      : '';
  return [
    column.heading('Measurements'),
    ...measuredChart(column, solver, measured, traces),
    ...spaced(4, table(column, columns, pointRows(points, unit))),
    ...(earlier.length > 0
      ? column.paragraph(
          `* Of an earlier board with other dimensions, and compared with that board: revision ${earlier.join(' or ')}.`,
        )
      : []),
    ...column.footnote(
      `${errors}Error is computed − measured; a dip is compared with the match at the same gap. The table’s dips are without the cable’s loss. Traces are drawn as measured, or at the reference plane set for them.`,
    ),
  ];
}

export function calibrationSection(
  column: Column,
  { revision, record }: Calibration,
  lengthUnit: LengthUnit,
): Block[] {
  const fitted = record.parameters.map((parameter) => {
    const { label, unit: own } = UNKNOWNS[parameter.name];
    const unit = own === 'mm' ? lengthUnit : own;
    const result = parameter.held
      ? 'held: the data cannot fix it'
      : withMinusSign(formatEstimate(parameter, unit));
    return [label, formatQuantity(parameter.start, unit), result];
  });
  const sources = record.sources.map((source) => [
    oneLine(source.fileName),
    formatSourceGap(source, lengthUnit),
    ...[source.before, source.after].map((rms) => formatResidual(source.kind, rms)),
  ]);
  const left = (part: Column): Block[] =>
    table(
      part,
      [{ title: 'Fitted', share: 1.15 }, figures('Before', 0.75), figures('After, ± 1σ', 1.6)],
      fitted,
    );
  const right = (part: Column): Block[] =>
    table(
      part,
      [
        { title: 'Source', share: part.width - 152 },
        figures('Gap', 48),
        figures('Before', 40),
        figures('After', 40),
      ],
      sources,
    );
  const hasOffset = record.parameters.some(({ name, held }) => name === 'gap_offset' && !held);
  const isShort = sources.length <= 8 && sources.every(([name]) => name.length <= 50);
  return [
    column.heading('Calibration'),
    ...(isShort ? [column.beside(left, right)] : [...left(column), ...spaced(6, right(column))]),
    ...column.footnote(
      `Fitted with the ${record.model} model on ${revision.createdAt.slice(0, 10)} and kept as revision “${oneLine(revision.name)}”. Residuals are rms: of S11 for a trace, of frequency for a table.${hasOffset ? ' The errors under Measurements take the gaps as recorded, without the fitted offset.' : ''}`,
    ),
  ];
}
