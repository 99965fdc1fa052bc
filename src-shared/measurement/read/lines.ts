import { decodeText } from '../../design/decode-text.ts';
import { InputError } from '../../design/errors.ts';
import { lineError } from './reading.ts';

export const MAX_LINES = 4_000_000;
const MAX_LINE_LENGTH = 100_000;

/** Encodings that nothing marks, each with header words that come out only when it is the right one. */
const UNMARKED_ENCODINGS: readonly (readonly [string, RegExp])[] = [
  ['utf-8', /частот|гц|зазор|频率|頻率|周波数|주파수|[°µΩ∞]|fréq/i],
  ['windows-1251', /частот|[кмг]гц|зазор/i],
  ['gbk', /频率|间隙|间距|（[kmg]?hz）/i],
  ['big5', /頻率|間隙/],
  ['shift_jis', /周波数|ギャップ|（[kmg]?hz）/i],
  ['euc-kr', /주파수|간격/],
];

function decode(bytes: Uint8Array): string {
  const { text, encoding } = decodeText(bytes);
  if (encoding !== 'windows-1252') return text;
  const start = bytes.subarray(0, 8192);
  const found = UNMARKED_ENCODINGS.find(([name, words]) => words.test(new TextDecoder(name).decode(start)));
  return found ? decodeText(new TextEncoder().encode(new TextDecoder(found[0]).decode(bytes))).text : text;
}

/** Full-width digits and brackets, no-break spaces and typographic minus signs become their plain forms. */
export const plainText = (text: string): string =>
  /[^\t\n -~]/.test(text)
    ? text
        .normalize('NFKC')
        .replace(/[−–]/g, '-')
        .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
    : text;

/** A last number that has lost digits of its exponent would be wrong by powers of ten. */
function checkEnd(lines: readonly string[]): void {
  const shapes = lines
    .slice(-6)
    .map((line) =>
      (/\.\d+(e[+-]?\d*)?$/i.exec(line.slice(-40).trimEnd())?.[0] ?? '')
        .replace(/\d/g, '0')
        .replace('-', '+'),
    );
  const last = shapes.pop() ?? '';
  const isWhole = (shape: string): boolean => shape === shapes[0] && /0000e\+0/i.test(shape);
  if (
    shapes.length === 5 &&
    shapes.every(isWhole) &&
    last !== '' &&
    last !== shapes[0] &&
    shapes[0].startsWith(last)
  )
    throw lineError(lines.length, 'the file is cut short in the middle of a number');
}

export function readLines(bytes: Uint8Array): string[] {
  const lines = decode(bytes).split('\n', MAX_LINES + 1);
  if (lines.length > MAX_LINES)
    throw new InputError(`the file has more than ${MAX_LINES / 1e6} million lines`);
  const long = lines.findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (long >= 0) throw lineError(long + 1, `longer than ${MAX_LINE_LENGTH} characters`);
  checkEnd(lines);
  // Text copied from a chat or a README comes with its code fence.
  return lines.map((line) => (line.startsWith('```') ? '' : plainText(line)));
}
