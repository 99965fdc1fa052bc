import type { Option } from 'commander';
import type { DesignFile } from '../../../src-shared/design/design-file.ts';
import { InputError } from '../../../src-shared/design/errors.ts';
import { writeDesignFile } from '../../../src-shared/design/read-design.ts';
import { findUnit, parseQuantity, type Band, type Quantity } from '../../../src-shared/design/units.ts';
import { writeWhole } from '../../exports/write-whole.ts';
import { parsedOption } from '../command.ts';

/** Reads "8mm:12mm" or "8:12mm". One value is a range of no width. */
export function parseRange(text: string, quantity: Quantity): Band {
  const ends = text.split(':');
  if (ends.length > 2 || ends.some((end) => end.trim() === ''))
    throw new InputError('it must be written FROM:TO');
  const last = ends[ends.length - 1];
  const high = parseQuantity(last, quantity);
  const low = parseQuantity(ends[0], quantity, findUnit(last.slice(-8).replace(/^.*[\d.,]/, ''), quantity));
  if (low > high) throw new InputError('it must not end below its start');
  return { low, high };
}

export const bandOption = (description: string): Option =>
  parsedOption('--band <from:to>', `${description}: 2.44GHz:2.46GHz (default: the project’s)`, (text) =>
    parseRange(text, 'frequency'),
  );

/** A return loss of 10 dB and an S11 of −10 dB are the same limit. */
export const limitOption = (): Option =>
  parsedOption(
    '--limit <level>',
    'the least return loss that passes (default: 10dB, or the project’s)',
    (text) => {
      const level = Math.abs(parseQuantity(text, 'level'));
      if (level > 0 && level <= 60) return -level;
      throw new InputError('it must be above 0 dB and at most 60 dB');
    },
  );

export const outOption = (description: string): Option =>
  parsedOption('--out <file>', description, (path) => {
    if (/\.roundel$/i.test(path)) throw new InputError('it saves a design file (.json), not a project');
    if (path === '') throw new InputError('it must name a file');
    return path;
  });

export async function saveDesign(path: string | undefined, file: DesignFile): Promise<void> {
  if (path !== undefined) await writeWhole(path, writeDesignFile(file));
}
