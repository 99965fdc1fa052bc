import { Option, type Command } from 'commander';
import { csvLine, type CsvCell } from '../../src-shared/design/csv.ts';
import type { Warning } from '../../src-shared/design/errors.ts';
import { printable, type Terminal } from './terminal.ts';

export interface OutputOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
}

/** One result in each form that can be asked for. */
export interface Report {
  /** `warnings` is added to it. A number that is not finite becomes null. */
  readonly json: object;
  readonly text: string;
  /** The header first. Needed where the command takes --csv. */
  readonly csv?: readonly (readonly CsvCell[])[];
  readonly warnings: readonly Warning[];
}

export const withJsonOption = (command: Command): Command =>
  command.option('--json', 'print one JSON object');

export const withJsonAndCsvOptions = (command: Command): Command =>
  withJsonOption(command).addOption(
    new Option('--csv', 'print CSV; warnings go to standard error').conflicts('json'),
  );

/** Wording shared with the window has a typographic minus, which a number copied from a terminal must not. */
const forTerminal = (text: string): string => printable(text).replace(/−(?=\d)/g, '-');

export const messagesOf = (warnings: readonly Warning[]): string[] => warnings.map(({ message }) => message);

/** After a table they stay with its numbers; after CSV they must keep out of the data. */
export async function printWarnings(
  terminal: Terminal,
  { csv }: OutputOptions,
  warnings: readonly Warning[],
): Promise<void> {
  if (warnings.length === 0) return;
  const text = forTerminal(warnings.map(({ message }) => `Warning: ${message}\n`).join(''));
  if (csv) terminal.err(text);
  else await terminal.out(`\n${text}`);
}

export async function printReport(terminal: Terminal, options: OutputOptions, report: Report): Promise<void> {
  if (options.json) {
    const json = { ...report.json, warnings: messagesOf(report.warnings) };
    return terminal.out(`${JSON.stringify(json, null, 2)}\n`);
  }
  const text = options.csv && report.csv ? report.csv.map(csvLine).join('\n') : forTerminal(report.text);
  await terminal.out(`${text}\n`);
  await printWarnings(terminal, options, report.warnings);
}

/** Lines of cells in aligned columns. `align` has an l or an r for each column; the default is left. */
export function formatTable(rows: readonly (readonly string[])[], align = ''): string {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)));
  const pad = (cell: string, i: number): string =>
    align[i] === 'r' ? cell.padStart(widths[i]) : cell.padEnd(widths[i]);
  return rows.map((row) => row.map(pad).join('  ').replaceAll('\n', ' ').trimEnd()).join('\n');
}
