import { InputError } from '../../../design/errors.ts';
import { PARAMETERS } from '../../../design/parameters.ts';
import { formatFrequency, formatQuantity, toSi, type Metres } from '../../../design/units.ts';
import type { GapUnit, ResonanceTable } from '../../types.ts';
import { AmbiguousFileError, lineError, listLines, quote, type ReadContext } from '../reading.ts';
import { scaled } from '../values.ts';
import { namesResonance } from './arrange.ts';
import { candidatesIn } from './candidates.ts';
import { isOpen, parseNumberCell } from './cells.ts';
import { listColumns, numberedColumns, numbersOfColumns } from './choose-columns.ts';
import { cellsOf, describeColumn, holdsValues, type Block, type Column } from './columns.ts';
import { cellReader, numberCellsOf, readFrequencies } from './numbers.ts';
import { COMPUTED_WORD, gapUnitOf, MISSING_WORD, simplify } from './vocabulary.ts';

const MAX_TABLE_ROWS = 10_000;
/** No patch resonates outside these. */
const RESONANCES = { low: 2e7, high: 1e12 };

const firstCells = ({ rows, index }: Column): string[] =>
  rows.slice(0, 50).map(({ cells }) => cells[index] ?? '');
const unitsIn = (column: Column): string[] =>
  firstCells(column).map((cell) => parseNumberCell(cell)?.unit ?? '');

function lengthColumns({ columns }: Block): Column[] {
  const holdsLengths = (column: Column): boolean =>
    !column.meaning.part &&
    (firstCells(column).some((cell) => isOpen(cell) && !/^inf/i.test(cell)) ||
      unitsIn(column).some((unit) => unit !== 'm' && gapUnitOf(unit)));
  return columns.filter(
    (column) =>
      holdsValues(column) &&
      (column.meaning.role === 'length' || (column.meaning.role === 'value' && holdsLengths(column))),
  );
}

/** A gap that stays the same beside a reflection is only a note on a trace. */
export function isTable(block: Block): boolean {
  const lengths = lengthColumns(block);
  const candidates = candidatesIn(block).filter(
    ({ columns: [{ meaning }] }) => meaning.part ?? meaning.parameter,
  );
  if (lengths.length === 0) {
    // Without names: small numbers against ones far too large for any measure of reflection.
    const [first, second] = block.columns.map((column) =>
      firstCells(column).map((cell) => parseNumberCell(cell)?.value ?? NaN),
    );
    const isUnnamed =
      block.columns.length === 2 &&
      block.columns[0].meaning.role === 'value' &&
      !block.columns[0].meaning.part &&
      !block.columns[0].meaning.parameter &&
      !block.columns[1].meaning.part &&
      !block.columns[1].meaning.ohms;
    return (
      isUnnamed &&
      first.every((value) => value < 300) &&
      (second.every((value) => value >= 300) ||
        (block.columns[1].meaning.role === 'frequency' && first.every((value) => value > 0)))
    );
  }
  const hasFrequency = block.columns.some((column) => column.meaning.role === 'frequency');
  if (candidates.length === 0) return true;
  if (!hasFrequency) return false;
  return (
    namesResonance(candidates[0].frequency) ||
    lengths.some((column) => new Set(cellsOf(column)).size > 1 || column.rows.length === 1)
  );
}

/** Narrows `columns` by each preference that leaves any, and asks if more than one remains. */
function onlyColumn(
  block: Block,
  what: string,
  columns: readonly Column[],
  ...preferences: ((column: Column) => boolean)[]
): Column {
  const left = preferences.reduce(
    (kept, prefer) => (kept.some(prefer) ? kept.filter(prefer) : kept),
    columns,
  );
  if (left.length === 1) return left[0];
  const fault = left.length === 0 ? `no column holds ${what}` : `several columns may hold ${what}`;
  throw new AmbiguousFileError('columns', `${fault}; the table has ${listColumns(block)}`);
}

const named =
  (pattern: RegExp) =>
  (column: Column): boolean =>
    pattern.test(simplify(column.name));
const OTHER_LENGTH = /radius|diam|thick|width|length|offset|feed|standoff|substrate|dicke|rayon|epaisseur/;
const OTHER_FREQUENCY =
  /band|(?<![a-z])bw|width|span|shift|delta|δ|error|diff|uncert|sigma|±|start|stop|lower|upper/;

function findColumns(block: Block, context: ReadContext): Column[] {
  const filled = block.columns.filter(holdsValues);
  const lengths = lengthColumns(block).filter(
    (column) => column.meaning.isGap || !named(OTHER_LENGTH)(column),
  );
  const frequencies = filled.filter(
    (column) => column.meaning.role === 'frequency' || unitsIn(column).some((unit) => unit.endsWith('hz')),
  );
  const isPlain = (column: Column): boolean =>
    column.meaning.role === 'value' &&
    !column.meaning.parameter &&
    !['db', 'return-loss', 'swr'].includes(column.meaning.part ?? '');
  const gap = onlyColumn(
    block,
    'the gap',
    lengths.length > 0 ? lengths : filled.filter(isPlain).slice(0, 1),
    (column) => !named(OTHER_LENGTH)(column),
    ({ meaning }) => meaning.isGap === true,
    named(/gap/),
  );
  const choices =
    frequencies.length > 0 ? frequencies : filled.filter((column) => column !== gap && isPlain(column));
  const frequency = onlyColumn(
    block,
    'the resonant frequency',
    choices.filter((column) => !named(OTHER_FREQUENCY)(column)),
    (column) => !named(COMPUTED_WORD)(column),
    named(/meas|mess|mesur|medid|измер/),
    namesResonance,
  );
  if (choices.length > 1 || lengths.length > 1)
    context.warn(
      'assumed-columns',
      `The gap was read from ${describeColumn(block, gap)} and the frequency from ${describeColumn(block, frequency)}.`,
      'columns',
    );
  return [gap, frequency];
}

function readGaps(block: Block, column: Column, used: readonly number[], context: ReadContext): Metres[] {
  const [texts, cells] = [cellsOf(column), numberCellsOf(column)];
  const read = cellReader(block, column, cells, context);
  const columnUnit = (): GapUnit =>
    context.settle('gapUnit', () => {
      if (column.meaning.lengthUnit) return column.meaning.lengthUnit;
      throw new AmbiguousFileError(
        'gapUnit',
        `the file does not give the unit of the gap in ${describeColumn(block, column)}`,
      );
    });
  return used.map((at) => {
    const [cell, { line }] = [cells[at], column.rows[at]];
    if (isOpen(texts[at])) return Infinity;
    const unit = cell && (cell.unit === '' ? columnUnit() : gapUnitOf(cell.unit));
    if (!cell || !unit)
      throw lineError(
        line,
        texts[at] === ''
          ? 'the gap is missing'
          : `the gap, ${quote(texts[at])}, is neither a length nor "open"`,
      );
    const gap = scaled(read(at, cell, unit), toSi(1, unit));
    const { min, max } = PARAMETERS.gap;
    if (gap >= min && gap <= max) return gap;
    throw lineError(
      line,
      `the gap, ${formatQuantity(gap, 'mm')}, must be from ${formatQuantity(min, 'mm')} to ${formatQuantity(max, 'mm')}, or "open"`,
    );
  });
}

export function readTable(block: Block, context: ReadContext): ResonanceTable {
  context.offer('columns', 'gapUnit', 'frequencyUnit');
  const meaning = context.settle('meaning', () => 'dip');
  const chosen = context.settle('columns', () => numbersOfColumns(block, findColumns(block, context)));
  if (chosen.length > 2)
    throw new AmbiguousFileError('columns', 'a table has two columns, the gap and the frequency');
  const [gap, frequency] = numberedColumns(block, chosen);
  const { rows } = frequency;
  if (!context.options.meaning && named(/peak|eigen|natural/)(frequency))
    context.warn(
      'assumed-meaning',
      `The frequencies in ${describeColumn(block, frequency)} were taken for dips of S11.`,
      'meaning',
    );
  if (rows.length > MAX_TABLE_ROWS)
    throw new InputError(`a table of resonances may have ${MAX_TABLE_ROWS} rows, not ${rows.length}`);

  const isMissing = cellsOf(frequency).map(
    (cell, at) =>
      MISSING_WORD.test(simplify(cell)) &&
      (isOpen(rows[at].cells[gap.index] ?? '') ||
        parseNumberCell(rows[at].cells[gap.index] ?? '') !== undefined),
  );
  const used = [...rows.keys()].filter((at) => !isMissing[at]);
  if (used.length === 0) throw new InputError('no row of the table has a frequency');
  if (used.length < rows.length) {
    const lines = rows.filter((_, at) => isMissing[at]).map(({ line }) => line);
    context.warn('rows-skipped', `Rows without a frequency were left out (${listLines(lines)}).`);
  }
  const gaps = readGaps(block, gap, used, context);
  const frequencies = readFrequencies(block, frequency, used, context);
  const odd = frequencies.findIndex((value) => !(value >= RESONANCES.low && value <= RESONANCES.high));
  if (odd >= 0) {
    const { line, cells } = rows[used[odd]];
    const isGrouped =
      parseNumberCell(cells[frequency.index])?.doubtful &&
      frequencies[odd] > 0 &&
      frequencies[odd] < RESONANCES.low;
    const cause = `line ${line}: ${quote(cells[frequency.index])} reads as ${formatFrequency(frequencies[odd])}, where no patch resonates`;
    throw new AmbiguousFileError(
      isGrouped && 'decimal' in context.understood.settings ? 'decimal' : 'frequencyUnit',
      cause,
    );
  }
  if (new Set(gaps).size < gaps.length)
    context.warn('repeated', 'Some gaps occur more than once; every row was kept.');
  return {
    kind: 'table',
    gaps: Float64Array.from(gaps),
    frequencies: Float64Array.from(frequencies),
    meaning,
  };
}
