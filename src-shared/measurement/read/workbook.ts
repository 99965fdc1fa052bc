import { unzipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../../design/errors.ts';
import { MAX_FILE_BYTES } from '../types.ts';
import type { Sheet } from './grid/read-grid.ts';
import { COMMENT_MARK, findSeparator, splitRows, type Row } from './grid/split.ts';
import { plainText } from './lines.ts';

function checkContents(bytes: Uint8Array): void {
  const names: string[] = [];
  let size = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      names.push(name);
      size += originalSize;
      return false;
    },
  });
  if (!names.some((name) => /^xl\/workbook.*\.xml$/.test(name)))
    throw new InputError('this archive is not an xlsx workbook: unpack it, or save the sheet as xlsx or CSV');
  if (size > MAX_FILE_BYTES)
    throw new InputError(`the workbook unpacks to more than ${MAX_FILE_BYTES / 1e6} MB`);
}

function textOf(cell: unknown): string {
  if (cell === null || cell === undefined) return '';
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '' : cell.toISOString().slice(0, 10);
  // A fourth decimal shows that the point of a true number never groups thousands.
  if (typeof cell === 'number') return String(cell).replace(/\.\d{3}$/, '$&0');
  return plainText(String(cell)).replace(/\s+/g, ' ').trim();
}

function toSheet(name: string, data: readonly (readonly unknown[])[]): Sheet {
  const rows = data.flatMap((values, i): Row[] => {
    const cells = values.map(textOf);
    while (cells.at(-1) === '') cells.pop();
    const text = cells.join('\t');
    return text === '' ? [] : [{ line: i + 1, text, cells: COMMENT_MARK.test(text) ? [] : cells }];
  });
  if (rows.some(({ cells }) => cells.length > 1)) return { name, rows };
  // A spreadsheet that expects another separator leaves each line of a CSV file whole in one cell.
  const lines = data.map((values) => textOf(values.at(0)));
  const separator = findSeparator(lines);
  return { name, rows: splitRows(lines, separator), separator };
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    checkContents(bytes);
    const sheets = await readXlsxFile(new Uint8Array(bytes).buffer);
    return sheets.map(({ sheet, data }) => toSheet(`sheet "${sheet}"`, data));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('the workbook is damaged or cut short: save it again, as xlsx or CSV', {
      cause: error,
    });
  }
}
