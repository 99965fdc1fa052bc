import { csvLine } from '../../src-shared/design/csv.ts';
import type { Warning } from '../../src-shared/design/errors.ts';
import { csvColumns, type Fields } from './analysis-report.ts';
import { messagesOf, printWarnings, type OutputOptions } from './output.ts';
import { ProgressBar } from './progress.ts';
import type { Terminal } from './terminal.ts';

/** A long result. Each row is printed as it is solved, so that memory stays flat. */
export interface Rows<Row> {
  readonly count: number;
  readonly rows: Iterable<Row>;
  /** The keys of the JSON object that come before its rows. */
  readonly head: Fields;
  readonly fields: (row: Row) => Fields;
  readonly rowWarnings?: (row: Row) => readonly Warning[];
  /** The readable table's title line, and each column's heading and cell. */
  readonly title: string;
  readonly columns: readonly (readonly [heading: string, cell: (row: Row) => string | undefined])[];
  /** Asked for after the last row. */
  readonly warnings: () => readonly Warning[];
}

const CHUNK_LENGTH = 1 << 16;
const LEAST_WIDTH = 9;

/** Gives a row's text, after the text that opens the output if it is the first. */
function formatter<Row>(options: OutputOptions, table: Rows<Row>): (row: Row, isFirst: boolean) => string {
  if (options.json) {
    const opening = `${JSON.stringify({ ...table.head, rows: [] }).slice(0, -']}'.length)}\n`;
    return (row, isFirst) => {
      const warnings = table.rowWarnings && messagesOf(table.rowWarnings(row));
      const fields = table.fields(row);
      return (isFirst ? opening : ',\n') + JSON.stringify(warnings ? { ...fields, warnings } : fields);
    };
  }
  if (options.csv) {
    return (row, isFirst) => {
      const columns = csvColumns(table.fields(row));
      return `${isFirst ? `${csvLine(Object.keys(columns))}\n` : ''}${csvLine(Object.values(columns))}\n`;
    };
  }
  const headings = table.columns.map(([heading]) => heading);
  const line = (cells: string[]): string =>
    cells.map((cell, i) => cell.padStart(Math.max(LEAST_WIDTH, headings[i].length))).join('  ');
  return (row, isFirst) => {
    const opening = isFirst ? `${table.title}\n${line(headings)}\n` : '';
    const mark = table.rowWarnings?.(row).length ? '  !' : '';
    return `${opening}${line(table.columns.map(([, cell]) => cell(row) ?? '-'))}${mark}\n`;
  };
}

export async function printRows<Row>(
  terminal: Terminal,
  options: OutputOptions,
  table: Rows<Row>,
): Promise<void> {
  const format = formatter(options, table);
  const bar = new ProgressBar(terminal, 'Sweeping');
  let chunk = '';
  let done = 0;
  try {
    for (const row of table.rows) {
      chunk += format(row, done++ === 0);
      if (chunk.length > CHUNK_LENGTH) {
        bar.clear();
        await terminal.out(chunk);
        chunk = '';
      }
      bar.report(done / table.count);
    }
  } finally {
    bar.clear();
  }
  const warnings = table.warnings();
  if (options.json) return terminal.out(`${chunk}\n],"warnings":${JSON.stringify(messagesOf(warnings))}}\n`);
  await terminal.out(chunk);
  await printWarnings(terminal, options, warnings);
}
