import { AmbiguousFileError, type ReadContext } from '../reading.ts';
import { isScalar } from '../values.ts';
import { candidatesIn, frequencyColumns, holdsComplexCells, meritOf, type Candidate } from './candidates.ts';
import { describeColumn, holdsValues, type Block, type Column } from './columns.ts';

const LISTED_COLUMNS = 8;

export function listColumns(block: Block): string {
  const { columns } = block;
  const names = columns.slice(0, LISTED_COLUMNS).map((column) => describeColumn(block, column));
  return (
    names.join(', ') + (columns.length > LISTED_COLUMNS ? ` and ${columns.length - LISTED_COLUMNS} more` : '')
  );
}

/** The columns that the user numbered. */
export function numberedColumns(block: Block, numbers: readonly number[]): Column[] {
  if (new Set(numbers).size < numbers.length)
    throw new AmbiguousFileError('columns', 'a column is chosen twice');
  return numbers.map((number) => {
    const column = block.columns.at(number - 1);
    if (column) return column;
    throw new AmbiguousFileError(
      'columns',
      `there is no column ${number}: the data have ${block.columns.length}`,
    );
  });
}

export const numbersOfColumns = (block: Block, columns: readonly Column[]): number[] =>
  columns.map((column) => block.columns.indexOf(column) + 1);

const isExplained = ({ meaning }: Column): boolean =>
  meaning.part !== undefined || meaning.parameter !== undefined;

/** Says which of several equally fit columns is read, or asks where nothing favours the first. */
function checkRivals(
  block: Block,
  best: Candidate,
  rivals: readonly Candidate[],
  context: ReadContext,
): void {
  const [column] = best.columns;
  const isTold = context.options.format !== undefined;
  // A frequency and two or four pairs are a two-port in Touchstone's order, as NanoVNA programs save it.
  const isTwoPort = [5, 9].includes(block.columns.length) && best.columns.length === 2;
  const isUnnamed = column.name === '' && !column.meaning.parameter && !isTwoPort;
  if (
    rivals.length > 0 &&
    (/=/.test(column.name) ||
      (isUnnamed && !isTold) ||
      (!isExplained(column) && column.name !== '' && !isTold && rivals[0].columns[0].name !== column.name))
  )
    throw new AmbiguousFileError('columns', `several columns may hold the reflection: ${listColumns(block)}`);
  const { parameter, part, ohms } = column.meaning;
  const name = describeColumn(block, column);
  if (rivals.length > 0)
    context.warn('assumed-columns', `Several columns may hold the reflection; ${name} was read.`, 'columns');
  else if (!parameter && !ohms && part !== 'swr' && part !== 'return-loss')
    context.warn(
      'assumed-columns',
      `The file does not say what was measured; ${name} was taken for S11.`,
      'columns',
    );
  if (parameter && parameter.port !== 1 && context.options.port === undefined)
    context.warn(
      'assumed-port',
      `The file holds no S11; the reflection at port ${parameter.port} was read.`,
      'port',
    );
}

/** A format that the user gave decides whether the next column is the second half of a pair. */
function fitToFormat(block: Block, candidate: Candidate, context: ReadContext): Candidate {
  const { format } = context.options;
  const [first] = candidate.columns;
  if (format === undefined || holdsComplexCells(first)) return candidate;
  if (isScalar(format)) return { ...candidate, columns: [first] };
  const next = candidate.columns.at(1) ?? block.columns.at(block.columns.indexOf(first) + 1);
  return next ? { ...candidate, columns: [first, next] } : candidate;
}

function findColumns(block: Block, context: ReadContext): { candidate: Candidate; isReflection: boolean } {
  const { port } = context.options;
  const candidates = candidatesIn(block);
  const ports = candidates.flatMap(({ columns: [{ meaning }] }) => {
    const { port: to = 1, from = 1 } = meaning.parameter ?? {};
    return to === from ? [to] : [];
  });
  context.understood.ports = [...new Set(ports)].sort((a, b) => a - b);
  context.offer('port');
  const merits = candidates.map((candidate) => meritOf(candidate, port));
  const highest = Math.max(0, ...merits);
  if (highest > 0) {
    const [best, ...rivals] = candidates.filter((_, i) => merits[i] === highest);
    context.settle('port', () => best.columns[0].meaning.parameter?.port ?? 1);
    checkRivals(block, best, rivals, context);
    return { candidate: fitToFormat(block, best, context), isReflection: true };
  }
  if (ports.length > 0) throw new AmbiguousFileError('port', `the file holds no reflection at port ${port}`);
  if (candidates.length > 0) return { candidate: candidates[0], isReflection: false };
  const lacks =
    frequencyColumns(block).length === 0
      ? 'no column holds frequencies'
      : block.columns.some((column) => column.meaning.ohms && holdsValues(column))
        ? 'S11 cannot be had from one part of the impedance: it needs resistance and reactance'
        : block.columns.some(({ meaning, name }) => meaning.role === 'other' && /Y\W?\d|admit/i.test(name))
          ? 'admittances are read only from Touchstone files: save that, or S11 or the impedance'
          : 'no column holds S11, return loss, SWR, impedance or a gap';
  throw new AmbiguousFileError('columns', `${lacks}; the data have ${listColumns(block)}`);
}

/** The frequency and value columns of a trace: the user's, or those that best hold the reflection. */
export function chooseColumns(
  block: Block,
  context: ReadContext,
): { candidate: Candidate; isReflection: boolean } {
  if (context.options.columns) {
    const [frequency, first, second] = numberedColumns(block, context.options.columns);
    return { candidate: { frequency, columns: second ? [first, second] : [first] }, isReflection: true };
  }
  const found = findColumns(block, context);
  const { frequency, columns } = found.candidate;
  context.understood.settings.columns = numbersOfColumns(block, [frequency, ...columns]);
  return found;
}
