import { InputError } from '../../../design/errors.ts';
import type { Ohms } from '../../../design/units.ts';
import { complex, scale, type Complex } from '../../../numerics/complex.ts';
import type { MeasuredData, ValueFormat } from '../../types.ts';
import { finishTrace, USUAL_REFERENCE, withoutReflection } from '../finish-trace.ts';
import { AmbiguousFileError, lineError, listLines, type ReadContext } from '../reading.ts';
import { FORMAT_NAMES, isScalar, reflectionOfOhms, TO_COMPLEX, TO_MAGNITUDE } from '../values.ts';
import { holdsComplexCells, type Candidate } from './candidates.ts';
import { isValue, parseComplexCell } from './cells.ts';
import { chooseColumns } from './choose-columns.ts';
import { cellsOf, describeColumn, type Block, type Column } from './columns.ts';
import { pairFormat, scalarFormat, type Values } from './infer-format.ts';
import { nameOf, type Part } from './meaning.ts';
import { cellReader, notANumber, numberCellsOf, readFrequencies } from './numbers.ts';
import { listedReferences } from './reference-column.ts';

/** Traces of different lengths may stand side by side, so rows that are empty in these columns are passed over. */
function rowsWithData({ columns: [first], frequency }: Candidate, context: ReadContext): number[] {
  const [frequencies, values] = [cellsOf(frequency), cellsOf(first)];
  const skipped: number[] = [];
  const used = [...values.keys()].filter((at) => {
    const { cells, line } = first.rows[at];
    if (
      values[at] !== '' ||
      cells.filter(isValue).length < 2 ||
      (cells.length <= first.index + 1 && frequencies[at] !== '')
    )
      return true;
    if (frequencies[at] !== '') skipped.push(line);
    return false;
  });
  if (skipped.length > 0)
    context.warn('rows-skipped', `Rows without a value were left out (${listLines(skipped)}).`);
  if (used.length === 0) throw new InputError('the chosen columns are empty');
  return used;
}

const PART_OF_UNIT: Partial<Record<string, Part>> = { db: 'db', deg: 'phase', rad: 'phase' };

function readValues(block: Block, column: Column, used: readonly number[], context: ReadContext): Values {
  const cells = numberCellsOf(column);
  const read = cellReader(block, column, cells, context);
  const description = describeColumn(block, column);
  const numbers = used.map((at) => {
    const cell = cells[at];
    if (cell) return read(at, cell, column.meaning.ohms === 1 ? 'Ω' : '');
    // A perfect match in dB, or a total reflection as a standing wave ratio.
    const infinite = /^([+-]?)(inf(inity)?|∞)$/i.exec(column.rows[at].cells.at(column.index) ?? '');
    if (infinite && (infinite[1] === '-' || column.meaning.part === 'swr'))
      return Number(`${infinite[1]}Infinity`);
    throw notANumber(column, at, `the value in ${description}`);
  });
  const unit = cells[used[0]]?.unit ?? '';
  const angleUnit = unit === 'deg' || unit === 'rad' ? unit : column.meaning.angleUnit;
  const meaning = { ...column.meaning, part: column.meaning.part ?? PART_OF_UNIT[unit], angleUnit };
  return { description, meaning, numbers };
}

function readComplexCells(block: Block, column: Column, used: readonly number[]): [Values, Values] {
  const description = describeColumn(block, column);
  const [cells, reals] = [cellsOf(column), numberCellsOf(column)];
  const numbers = used.map((at): Complex => {
    const real = reals[at];
    const value = real ? complex(real.value) : parseComplexCell(cells[at]);
    if (!value) throw notANumber(column, at, `the value in ${description}`);
    return value;
  });
  return [
    { description, meaning: { ...column.meaning, part: 'real' }, numbers: numbers.map(({ re }) => re) },
    { description, meaning: { ...column.meaning, part: 'imaginary' }, numbers: numbers.map(({ im }) => im) },
  ];
}

function magnitudesIn(
  { numbers }: Values,
  format: keyof typeof TO_MAGNITUDE,
  lines: readonly number[],
): number[] {
  // A reflection above 1 shows as a negative ratio, but nothing gives one between −1 and 1.
  const low = format === 'swr' ? numbers.findIndex((ratio) => ratio > -1 && ratio < 1) : -1;
  if (low >= 0) throw lineError(lines[low], `a standing wave ratio cannot be ${numbers[low]}`);
  return numbers.map(TO_MAGNITUDE[format]);
}

function checkHasPair(
  format: ValueFormat,
  first: Values,
  second: Values | undefined,
): asserts second is Values {
  if (!second)
    throw new AmbiguousFileError(
      'columns',
      `${FORMAT_NAMES[format]} need two columns, and ${first.description} stands alone`,
    );
}

export function readTrace(block: Block, context: ReadContext): MeasuredData {
  context.offer('columns', 'format', 'frequencyUnit', 'reference');
  const { candidate, isReflection } = chooseColumns(block, context);
  const { columns, frequency } = candidate;
  const used = rowsWithData(candidate, context);
  const lines = used.map((at) => columns[0].rows[at].line);
  const frequencies = readFrequencies(block, frequency, used, context);
  const references = context.options.reference ? undefined : listedReferences(block, columns[0], used);
  const reference = context.settle(
    'reference',
    () => references?.[0].re ?? columns[0].meaning.reference ?? block.reference ?? USUAL_REFERENCE,
  );
  const { parameter } = columns[0].meaning;
  if (!isReflection) {
    const reason = `S11 was not measured: the file holds ${parameter ? nameOf(parameter) : 'no reflection'}, a transmission.`;
    return withoutReflection({ lines, frequencies, reference }, reason, context);
  }

  const [first, second]: [Values, Values?] = holdsComplexCells(columns[0])
    ? readComplexCells(block, columns[0], used)
    : [
        readValues(block, columns[0], used, context),
        columns[1] && readValues(block, columns[1], used, context),
      ];
  const format = context.settle('format', () =>
    second ? pairFormat(first, second, context) : scalarFormat(first, context),
  );
  const port = parameter?.port === parameter?.from ? (parameter?.port ?? 1) : 1;
  const samples = { lines, frequencies, reference, references, name: `S${port}${port}` };
  if (isScalar(format)) {
    context.understood.settings.columns = context.understood.settings.columns?.slice(0, 2);
    return finishTrace({ ...samples, values: { magnitude: magnitudesIn(first, format, lines) } }, context);
  }
  checkHasPair(format, first, second);
  // An impedance may also come as size and angle; the user's "re-im" always means a reflection.
  const unitOf = ({ meaning }: Values): Ohms | undefined => (meaning.isNormalised ? reference : meaning.ohms);
  const ohms = format === 're-im' ? undefined : (unitOf(first) ?? (format === 'ohms' ? 1 : undefined));
  const s11 = first.numbers.map((value, i) => {
    if (format.startsWith('mag') && value < 0) throw lineError(lines[i], 'a magnitude cannot be negative');
    const pair = TO_COMPLEX[format](value, second.numbers[i]);
    if (ohms === undefined) return pair;
    const { re, im } = scale(pair, ohms);
    return reflectionOfOhms(
      complex(
        re,
        format === 'ohms' ? pair.im * (first.meaning.isNormalised ? reference : (unitOf(second) ?? 1)) : im,
      ),
      reference,
    );
  });
  return finishTrace(
    { ...samples, references: ohms === undefined ? references : undefined, values: { s11 } },
    context,
  );
}
