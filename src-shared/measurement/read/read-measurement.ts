import { InputError } from '../../design/errors.ts';
import type { MeasuredData, ReadOptions } from '../types.ts';
import { isCitiFile, readCitiFile } from './citi.ts';
import { readGrid } from './grid/read-grid.ts';
import { findSeparator, SEPARATORS, splitRows } from './grid/split.ts';
import { readLines } from './lines.ts';
import {
  AmbiguousFileError,
  checkFileSize,
  ReadContext,
  type OptionName,
  type ReadWarning,
  type Understanding,
} from './reading.ts';
import { isTouchstone } from './touchstone/option-line.ts';
import { readTouchstone } from './touchstone/read-touchstone.ts';

export interface Reading {
  readonly data: MeasuredData;
  readonly warnings: readonly ReadWarning[];
  readonly understood: Understanding;
}

/** A file that could not be read, with what was understood up to there and the option that may help. */
export interface Refusal {
  readonly problem: string;
  readonly option?: OptionName;
  readonly understood: Understanding;
}

const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((character, i) => bytes[i] === character.charCodeAt(0));

/** Files that people take for measurements, by their first bytes. */
const OTHER_FILES = [
  ['\xd0\xcf\x11\xe0', 'this is an old xls or a password-protected workbook: save it as xlsx or CSV'],
  ['\x89PNG', 'this is a picture: save the trace as Touchstone or CSV'],
  ['\xff\xd8\xff', 'this is a picture: save the trace as Touchstone or CSV'],
  ['%PDF', 'this is a PDF document: save the trace as Touchstone or CSV'],
  ['\x1f\x8b', 'this file is compressed: unpack it first'],
];

async function readByContent(
  bytes: Uint8Array,
  fileName: string,
  context: ReadContext,
): Promise<MeasuredData> {
  checkFileSize(bytes.length);
  const other = OTHER_FILES.find(([signature]) => startsWith(bytes, signature));
  if (other) throw new InputError(other[1]);
  if (startsWith(bytes, 'PK\x03\x04')) {
    context.understood.fileType = 'Workbook';
    const { readWorkbook } = await import('./workbook.ts');
    return readGrid(await readWorkbook(bytes), context);
  }
  const lines = readLines(bytes);
  if (lines.every((line) => line.trim() === '')) throw new InputError('the file is empty');
  if (isCitiFile(lines)) return readCitiFile(lines, context);
  if (isTouchstone(lines, fileName)) return readTouchstone(lines, fileName, context);
  const separator = findSeparator(lines);
  context.understood.fileType = `Text, separated by ${SEPARATORS[separator]}`;
  return readGrid([{ name: '', rows: splitRows(lines, separator), separator }], context);
}

/** Reads a trace or a table, recognising the file by its content. Bad input is returned as a refusal. */
export async function inspectMeasurement(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions = {},
): Promise<Reading | Refusal> {
  const context = new ReadContext(options);
  const { understood, warnings } = context;
  try {
    const data = await readByContent(bytes, fileName, context);
    if (data.kind === 'no-reflection') {
      const hasOtherPort = understood.ports.length > 1;
      context.warn(
        'no-reflection',
        data.reason,
        hasOtherPort || !('columns' in understood.settings) ? 'port' : 'columns',
      );
    }
    for (const name of Object.keys(options) as OptionName[])
      if (options[name] !== undefined && !(name in understood.settings))
        context.warn('option-unused', 'A setting has no bearing on this file and was not used.', name);
    return { data, warnings, understood };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      problem: error.message,
      option: error instanceof AmbiguousFileError ? error.option : undefined,
      understood,
    };
  }
}
