import type { CsvCell } from '../../src-shared/design/csv.ts';
import type { Column } from './figure.ts';

/** A row of headers and then the values; a shorter column ends in empty cells. */
export function rowsOf(columns: readonly Column[]): CsvCell[][] {
  const length = Math.max(0, ...columns.map(({ values }) => values.length));
  const rows = Array.from({ length }, (_, row) => columns.map(({ values }) => values[row]));
  return [columns.map(({ header }) => header), ...rows];
}
