/** A number that is not finite, null and undefined leave the cell empty. */
export type CsvCell = string | number | null | undefined;

/** Digits beyond these are only the rounding of a change of unit. */
const DIGITS = 13;

function formatCell(cell: CsvCell): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(Number(cell?.toPrecision(DIGITS))) : '';
  // A spreadsheet would run text that starts like a formula; an apostrophe keeps it text.
  const text = /^(\s*[=+\-@]|[\t\r])/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const csvLine = (row: readonly CsvCell[]): string => row.map(formatCell).join(',');

/** RFC 4180 in UTF-8, with the byte-order mark without which a spreadsheet garbles Ω and µ. */
export const encodeCsv = (rows: readonly (readonly CsvCell[])[]): Uint8Array =>
  new TextEncoder().encode(`\uFEFF${rows.map((row) => `${csvLine(row)}\r\n`).join('')}`);
