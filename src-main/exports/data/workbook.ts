import writeExcelFile, { type Cell as SheetCell, type Sheet } from 'write-excel-file/node';
import type { ReportProgress } from '../../../src-shared/jobs/job.ts';
import { clamp } from '../../../src-shared/numerics/grid.ts';
import { allWarnings, findingsOf } from '../findings.ts';
import {
  previewOf,
  PREVIEW_ROWS,
  type Cell,
  type DataTable,
  type Exported,
  type Settings,
} from '../formats.ts';
import type { Source } from '../source.ts';
import { printable } from '../text.ts';
import { curveOf } from './curve.ts';
import { calibrationTables, measuredTables } from './measured-tables.ts';
import { aboutTable, gapTable, parameterTable, responseTable, resultTable, yieldTables } from './tables.ts';

/** A spreadsheet's limit. */
const LONGEST_CELL = 32_767;
const WIDEST_COLUMN = 90;

/** A spreadsheet reads `_x0041_` as an escaped character, unless its underscore is itself escaped. */
const cellText = (text: string): string =>
  printable(text)
    .replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_')
    .slice(0, LONGEST_CELL);

function worksheet({ name, header, rows }: DataTable): Sheet<Buffer> {
  const cell = (value: Cell): SheetCell =>
    typeof value === 'string'
      ? { value: cellText(value), wrap: value.length > WIDEST_COLUMN }
      : Number.isFinite(value)
        ? value
        : null;
  const widthOf = (value: Cell): number => (typeof value === 'string' ? value.length : 12);
  const sample = [header, ...rows.slice(0, PREVIEW_ROWS)];
  return {
    sheet: name,
    stickyRowsCount: 1,
    columns: header.map((_, i) => ({
      width: clamp(Math.max(...sample.map((row) => widthOf(row[i]))) + 3, 8, WIDEST_COLUMN),
    })),
    data: [header.map((value) => ({ value, fontWeight: 'bold' })), ...rows.map((row) => row.map(cell))],
  };
}

/** Text is stored as text, so nothing that a user typed can become a formula. */
export async function workbook(
  source: Source,
  settings: Settings,
  report: ReportProgress,
): Promise<Exported> {
  const findings = findingsOf(source, settings, (fraction) => report(fraction / 2));
  const { solver, overGap, calibration, yieldReport } = findings;
  const curve = curveOf(solver, settings, (fraction) => report(0.5 + fraction / 2));
  const measured = measuredTables(findings.measured);
  const warnings = [...allWarnings(source, findings, curve.warnings), ...measured.warnings];
  const tables = [
    aboutTable(source, findings, warnings),
    parameterTable(source.design.file),
    resultTable(solver),
    responseTable(curve),
    gapTable(overGap),
    ...measured.tables,
    ...(calibration ? calibrationTables(calibration) : []),
    ...(yieldReport ? yieldTables(yieldReport) : []),
  ];
  return {
    bytes: await writeExcelFile(tables.map(worksheet)).toBuffer(),
    summary: `${tables.length} worksheets; ${curve.summary}`,
    warnings,
    preview: { tables: tables.map(previewOf) },
  };
}
