import { complex, type Complex } from '../../../numerics/complex.ts';
import { plainNumber } from '../values.ts';
import { isUnit, OPEN_WORD, simplify } from './vocabulary.ts';

export type DecimalMark = 'point' | 'comma';

/** A number as a cell has it. */
export interface NumberCell {
  /** Read with a lone point or comma as the decimal mark. */
  readonly value: number;
  /** The decimal mark that the cell shows. */
  readonly mark?: DecimalMark;
  /** Whether that mark could as well group thousands, as in "2,450". */
  readonly doubtful: boolean;
  /** Simplified, and empty where there is none. */
  readonly unit: string;
}

const LONGEST_CELL = 80;
/** Nearly every cell of a long sweep, which so skips the slower forms. */
const BARE_NUMBER = /^[+-]?(?:\d+(?:\.\d*|,\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;
const NUMBER_WITH_UNIT = /^'?([+-]?[.,]?\d(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*)(e[+-]?\d+)?\s*([^\d]*)$/i;
const DOUBTFUL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = {
  point: /^[+-]?\d{1,3}(,\d{3})+(\.\d*)?$/,
  comma: /^[+-]?\d{1,3}(\.\d{3})+(,\d*)?$/,
};

export function parseNumberCell(text: string): NumberCell | undefined {
  if (text.length > LONGEST_CELL) return undefined;
  if (BARE_NUMBER.test(text)) {
    const mark = text.includes('.') ? 'point' : text.includes(',') ? 'comma' : undefined;
    const value = Number(mark === 'comma' ? text.replace(',', '.') : text);
    return { value, mark, doubtful: text.length < 9 && DOUBTFUL.test(text), unit: '' };
  }
  // A spreadsheet's "(3.25)" and "3.25-" are negative, "1.50:1" is a ratio, and "915 ± 2" is 915.
  const parts = NUMBER_WITH_UNIT.exec(
    text
      .replace(/(?<=[\da-z]) ?(?:±|\+\/-) ?\d+(?:[.,]\d+)?(?= ?[a-z]*$)/i, '')
      .replace(/^(?:\((\d[\d.,]*)\)|(\d[\d.,]*)-)$/, '-$1$2')
      .replace(/^(\d+[.,]\d+) ?: ?1$/, '$1'),
  );
  if (!parts) return undefined;
  const [, written, exponent = '', spelling] = parts;
  const unit = spelling && simplify(spelling).trim();
  if (unit !== '' && !isUnit(unit)) return undefined;
  if (/[ '’]/.test(written) && !/^[+-]?\d{1,3}([ '’]\d{3})+([.,]\d+)?$/.test(written)) return undefined;
  const digits = written.replace(/[ '’]/g, '');
  const lone = plainNumber(digits.replace(',', '.') + exponent);
  if (!Number.isNaN(lone) && !digits.endsWith(',')) {
    const mark = digits.includes(',') ? 'comma' : digits.includes('.') ? 'point' : undefined;
    return { value: lone, mark, doubtful: exponent === '' && DOUBTFUL.test(digits), unit };
  }
  const mark = (['point', 'comma'] as const).find((name) => GROUPED[name].test(digits));
  if (!mark) return undefined;
  const ungrouped =
    mark === 'point' ? digits.replaceAll(',', '') : digits.replaceAll('.', '').replace(',', '.');
  return { value: Number(ungrouped + exponent), mark, doubtful: false, unit };
}

/** "0.5 + 0.1i", "(0.5-0.1j)" or "50 + j10". */
export function parseComplexCell(text: string): Complex | undefined {
  if (text.length > LONGEST_CELL || !/[ij]/.test(text)) return undefined;
  const compact = text
    .replace(/[\s()*]/g, '')
    .replaceAll(',', '.')
    .replace('+-', '-');
  const parts =
    /^(?:([+-]?[\d.]+(?:[eE][+-]?\d+)?)(?=[+-]))?([+-]?)(?:[ij]([\d.eE+-]+)|([\d.eE+-]+)[ij])$/.exec(compact);
  if (!parts) return undefined;
  const [, real = '0', sign, afterUnit, beforeUnit] = parts;
  const value = complex(plainNumber(real), plainNumber(sign + (afterUnit ?? beforeUnit)));
  return Number.isFinite(value.re + value.im) ? value : undefined;
}

export const isOpen = (text: string): boolean => OPEN_WORD.test(simplify(text));

/** Whether a cell holds data, as opposed to a name or a remark. */
export const isValue = (text: string): boolean =>
  text !== '' &&
  (BARE_NUMBER.test(text) ||
    parseNumberCell(text) !== undefined ||
    parseComplexCell(text) !== undefined ||
    isOpen(text.replace(/^-(?=inf)/i, '')));
