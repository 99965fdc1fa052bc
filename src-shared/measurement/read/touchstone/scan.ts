import type { Ohms } from '../../../design/units.ts';
import { lineError, quote } from '../reading.ts';
import { plainNumber } from '../values.ts';
import { parseOptionLine, withoutComment, type OptionLine } from './option-line.ts';

export const MAX_PORTS = 64;

export interface NumberRow {
  readonly line: number;
  readonly values: number[];
}

/** A Touchstone file taken apart, before its rows are grouped into points. */
export interface TouchstoneText {
  option: OptionLine;
  /** The line of a later option line that differs from the first. */
  otherOptionLine?: number;
  version: 1 | 2;
  ports?: number;
  frequencyCount?: number;
  matrix: 'full' | 'lower' | 'upper';
  /** From [Reference]. */
  readonly references: Ohms[];
  ended: boolean;
  readonly rows: NumberRow[];
  /** The comments above the data. */
  readonly comments: string[];
  /** The numbers of each "! Port Impedance" comment, which HFSS writes after every point. */
  readonly portImpedances: number[][];
}

function wordsOf(text: string): string[] {
  if (!/[,;]/.test(text)) return text.split(/\s+/);
  // Some programs follow the system's decimal comma, and some separate with commas.
  const words = text.split(/[\s;]+/).filter((word) => word !== '');
  const hasDecimalCommas = words.length > 1 && !/\.|,(\s|$)|(^|\s),/.test(text);
  return hasDecimalCommas
    ? words.map((word) => word.replace(',', '.'))
    : text.split(/[\s,;]+/).filter((word) => word !== '');
}

function numbersOf(text: string, line: number): number[] {
  return wordsOf(text).map((word) => {
    const value = plainNumber(word);
    if (Number.isFinite(value)) return value;
    const fortran = plainNumber(word.replace(/d(?=[+-]\d)/i, 'e'));
    if (Number.isFinite(fortran)) return fortran;
    // An exact zero in decibels.
    if (/^-inf(inity)?$/i.test(word)) return -Infinity;
    throw lineError(line, `${quote(word)} is not a number`);
  });
}

type Section = 'data' | 'reference' | 'information' | 'noise';

/** Takes in a version 2 keyword, and returns the section that it opens. */
function readKeyword(file: TouchstoneText, text: string, line: number): Section {
  const close = text.indexOf(']');
  if (close < 0) throw lineError(line, `the keyword ${quote(text)} lacks its "]"`);
  const keyword = text
    .slice(1, close)
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, ' ');
  const argument = text
    .slice(close + 1)
    .trim()
    .toLowerCase();
  const count = (most: number): number => {
    if (/^\d+$/.test(argument) && +argument >= 1 && +argument <= most) return +argument;
    throw lineError(line, `${text.slice(0, close + 1)} must be from 1 to ${most}, not ${quote(argument)}`);
  };
  switch (keyword) {
    case 'version':
      if (!/^[12]\b/.test(argument))
        throw lineError(line, `Touchstone version ${quote(argument)} is unknown`);
      file.version = argument.startsWith('2') ? 2 : 1;
      break;
    case 'number of ports':
      file.ports = count(MAX_PORTS);
      break;
    case 'number of frequencies':
      file.frequencyCount = count(1e9);
      break;
    case 'matrix format':
      if (argument !== 'full' && argument !== 'lower' && argument !== 'upper')
        throw lineError(line, `[Matrix Format] must be Full, Lower or Upper, not ${quote(argument)}`);
      file.matrix = argument;
      break;
    case 'reference':
      if (argument) file.references.push(...numbersOf(argument, line));
      return 'reference';
    case 'mixed-mode order':
      throw lineError(line, 'mixed-mode parameters cannot be read: save single-ended S parameters');
    case 'begin information':
      return 'information';
    case 'noise data':
      return 'noise';
    case 'end':
      file.ended = true;
  }
  // [Two-Port Data Order] swaps only the transmissions, and a reflection is the same either way.
  return 'data';
}

export function scanTouchstone(lines: readonly string[]): TouchstoneText {
  const file: TouchstoneText = {
    option: parseOptionLine('#'),
    version: 1,
    matrix: 'full',
    references: [],
    ended: false,
    rows: [],
    comments: [],
    portImpedances: [],
  };
  let section: Section = 'data';
  let hasOptions = false;
  let impedances: number[] | undefined;

  const readComment = (comment: string): void => {
    if (file.rows.length === 0) return void file.comments.push(comment);
    const label = /^port impedance/i.exec(comment);
    const values = wordsOf(comment.slice(label?.[0].length).trim()).map(plainNumber);
    if (values.some(Number.isNaN)) impedances = undefined;
    else if (label) file.portImpedances.push((impedances = values));
    else impedances?.push(...values);
  };

  for (let line = 1; line <= lines.length && !file.ended; line++) {
    const whole = lines[line - 1];
    const text = withoutComment(whole);
    if (section === 'information') {
      if (/^\[end information/i.test(text)) section = 'data';
    } else if (text === '') {
      if (whole.includes('!')) readComment(whole.slice(whole.indexOf('!') + 1).trim());
    } else if (/^[;%]\s*[a-z]/i.test(text)) readComment(text.slice(1).trim());
    else if (text.startsWith('[')) section = readKeyword(file, text, line);
    else if (text.startsWith('#')) {
      const option = parseOptionLine(text);
      if (option.unknown.length > option.known.length) continue;
      if (hasOptions) {
        if (String(option.known).toLowerCase() !== String(file.option.known).toLowerCase())
          file.otherOptionLine ??= line;
        continue;
      }
      if (option.unknown.length > 0)
        throw lineError(
          line,
          `${quote(option.unknown[0])} has no meaning in an option line, like "# GHz S RI R 50"`,
        );
      if (option.references.some((ohms) => !(ohms >= 0 && ohms < Infinity)))
        throw lineError(line, 'the reference impedance must be above 0');
      file.option = option;
      hasOptions = true;
    } else if (section === 'reference' && file.references.length < (file.ports ?? 1))
      file.references.push(...numbersOf(text, line));
    else if (!hasOptions && file.version === 1) file.comments.push(text);
    else if (section !== 'noise') file.rows.push({ line, values: numbersOf(text, line) });
  }
  return file;
}
