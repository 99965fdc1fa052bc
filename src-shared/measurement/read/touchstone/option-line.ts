import { findUnit, type Ohms } from '../../../design/units.ts';
import type { FrequencyUnit } from '../../types.ts';
import { plainNumber, type PairFormat } from '../values.ts';

const FORMATS = new Map<string, PairFormat>([
  ['ri', 're-im'],
  ['ma', 'mag-deg'],
  ['db', 'db-deg'],
]);

/** The fields of "# GHz S MA R 50", each optional and in any order. */
export interface OptionLine {
  unit?: FrequencyUnit;
  parameter?: string;
  format?: PairFormat;
  /** One for all ports, or one for each. */
  readonly references: Ohms[];
  readonly known: string[];
  readonly unknown: string[];
}

export function parseOptionLine(line: string): OptionLine {
  const option: OptionLine = { references: [], known: [], unknown: [] };
  const words = line
    .slice(1)
    .replace(/\br=?(?=[\d(])/i, 'r ')
    .replace(/\(([\d.]+)\+0j\)/, '$1')
    .replace(/(\d),(\d)/g, '$1.$2')
    .split(/[\s,;=]+/)
    .filter((word) => word !== '');
  let afterR = false;
  for (const word of words) {
    const lower = word.toLowerCase();
    const ohms = plainNumber(lower.replace(/ohms?$/, ''));
    const unit = lower.endsWith('hz') ? findUnit(lower, 'frequency') : undefined;
    if (unit) option.unit = unit as FrequencyUnit;
    else if (/^[szygh]$/.test(lower)) option.parameter = word.toUpperCase();
    else if (FORMATS.has(lower)) option.format = FORMATS.get(lower);
    else if (afterR && !Number.isNaN(ohms)) option.references.push(ohms);
    else if (lower === 'r') afterR = true;
    else if (!/^ohms?$/.test(lower)) {
      option.unknown.push(word);
      continue;
    }
    option.known.push(word);
  }
  return option;
}

export const withoutComment = (line: string): string =>
  (line.includes('!') ? line.slice(0, line.indexOf('!')) : line).trim();

/** By content; the name only tips the balance for a doubtful option line. Other formats use "#" for comments. */
export function isTouchstone(lines: readonly string[], fileName: string): boolean {
  const named = /\.([szy]\d+p|ts)$/i.test(fileName);
  const start = lines.slice(0, 10_000).map(withoutComment);
  const firstRow = start.findIndex((line) => /^[+-]?\.?\d\S*(\s+[+-]?\.?\d|$)/.test(line));
  const head = (firstRow < 0 ? start : start.slice(0, firstRow)).filter((line) => line !== '');
  if (head.some((line) => /^\[(version\]\s*2|number of ports\]|network data\])/i.test(line))) return true;
  const hasPairs = firstRow < 0 || start[firstRow].split(/[\s,;]+/).length >= 3;
  return head.some((line) => {
    if (!line.startsWith('#')) return false;
    const { known, unknown, references, parameter } = parseOptionLine(line);
    if (references.length > 0 && known.length > 2 * unknown.length) return true;
    if (unknown.length > 0) return named && known.length > unknown.length;
    return (parameter !== undefined && known.length >= 3) || (head.length === 1 && (named || hasPairs));
  });
}
