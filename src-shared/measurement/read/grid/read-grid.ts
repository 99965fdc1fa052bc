import { InputError } from '../../../design/errors.ts';
import type { MeasuredData } from '../../types.ts';
import {
  AmbiguousFileError,
  EXCERPT_ROWS,
  lineError,
  listLines,
  quote,
  type ReadContext,
} from '../reading.ts';
import { joinQuantities, splitSweeps, turnUpright } from './arrange.ts';
import { findBlocks, MAX_BLOCKS } from './blocks.ts';
import { candidatesIn, meritOf } from './candidates.ts';
import { isValue } from './cells.ts';
import { describeBlock, type Block } from './columns.ts';
import { isTable, readTable } from './read-table.ts';
import { readTrace } from './read-trace.ts';
import type { Row, Separator } from './split.ts';

/** A text file, or one sheet of a workbook. */
export interface Sheet {
  readonly name: string;
  readonly rows: readonly Row[];
  readonly separator?: Separator;
}

function blocksOf({ name, rows, separator }: Sheet): Block[] {
  const upright = turnUpright(rows);
  const found = findBlocks(upright, upright === rows ? separator : undefined);
  if (found.length > MAX_BLOCKS)
    throw new InputError(`the file falls into more than ${MAX_BLOCKS} blocks of numbers`);
  const blocks: Block[] = [];
  let above: Row[] = [];
  for (const raw of found) {
    above = above.concat(raw.above).slice(-1000);
    const isSettings =
      !raw.header &&
      raw.rows.length < 20 &&
      !raw.rows.some(({ cells }) => isValue(cells.find(Boolean) ?? ''));
    if (isSettings && found.length > 1) above = above.concat(raw.rows);
    else {
      blocks.push(
        describeBlock(
          raw,
          above,
          name,
          blocks.findLast((block) => block.raw.width === raw.width),
        ),
      );
      // A short list of markers or segments does not use up the settings above it.
      if (raw.rows.length > 20 || raw.header) above = [];
    }
  }
  return joinQuantities(blocks.flatMap(splitSweeps));
}

function titleOf({ label, raw, columns }: Block): string {
  const lines = `lines ${raw.rows[0].line} to ${raw.rows[raw.rows.length - 1].line}`;
  const names = columns
    .map(({ name }) => name)
    .filter(Boolean)
    .slice(0, 3)
    .join(', ')
    .slice(0, 80);
  return `${label || names || 'numbers'} (${lines})`;
}

/** A few rows beside a long sweep are markers or limits, however well they are named. */
function meritsOf(blocks: readonly Block[], { options }: ReadContext): number[] {
  const longest = Math.max(...blocks.map(({ raw }) => raw.rows.length));
  return blocks.map((block) => {
    if (isTable(block)) return options.kind === 'trace' ? 0 : block.raw.header ? 1000 : 1;
    if (options.kind === 'table' || block.raw.rows.length < Math.min(20, longest / 2)) return 0;
    const candidates = candidatesIn(block);
    return Math.max(
      candidates.length > 0 ? 1 : 0.5,
      ...candidates.map((candidate) => meritOf(candidate, options.port)),
    );
  });
}

function chooseBlock(blocks: readonly Block[], context: ReadContext): Block {
  if (blocks.length === 1 && (context.options.block ?? 1) === 1) return blocks[0];
  const titles = (context.understood.blocks = blocks.map(titleOf));
  const number = context.settle('block', () => {
    const merits = meritsOf(blocks, context);
    const highest = Math.max(...merits);
    const [best, ...rivals] = [...merits.keys()].filter((i) => merits[i] === highest);
    if (rivals.some((i) => blocks[i].isVariation)) {
      const listed = [best, ...rivals].slice(0, 6).map((i) => `${i + 1}: ${titles[i]}`);
      throw new AmbiguousFileError(
        'block',
        `the file holds ${rivals.length + 1} sweeps (${listed.join('; ')}${rivals.length > 5 ? '; …' : ''})`,
      );
    }
    context.warn(
      'assumed-block',
      `The file holds ${blocks.length} blocks of numbers; only block ${best + 1} was read: ${titles[best]}.`,
      'block',
    );
    return best + 1;
  });
  if (number > blocks.length)
    throw new AmbiguousFileError('block', `there is no block ${number}: the file has ${blocks.length}`);
  return blocks[number - 1];
}

/** Numbers that have slipped into other columns would be misread, so rows must agree in length. */
function checkAlignment(
  { raw: { rows, width, header } }: Block,
  separator: Separator | undefined,
  isTrace: boolean,
): void {
  if (separator === undefined) return;
  const hint = separator === ',' ? ': decimal commas need quotes, or semicolons between the columns' : '';
  const named = header?.count ?? 0;
  const hasFractions = rows.slice(0, 200).some(({ cells }) => cells.some((cell) => /\d\.\d/.test(cell)));
  const overflows = ({ cells }: Row): boolean => cells.slice(named).some((cell) => /^\d*[1-9]/.test(cell));
  const cut = separator === ',' && named > 0 && (!hasFractions || !isTrace) && rows.find(overflows);
  if (cut) throw lineError(cut.line, `${cut.cells.length} cells under ${named} column names${hint}`);
  for (const { line, cells, text } of rows) {
    const isLong = cells.length > Math.max(width, named) && isValue(cells[Math.max(width, named)]);
    const isShort = separator === ' ' && isTrace && cells.length < width;
    if (isLong || isShort)
      throw lineError(
        line,
        `${quote(text.trim())} has ${cells.length} cell(s) where other rows have ${width}${hint}`,
      );
  }
}

function noData(sheets: readonly Sheet[]): InputError {
  const need = 'a trace or a table needs rows of at least two numbers, a frequency and a value or a gap';
  const nearest = sheets.flatMap(({ rows }) => rows.find(({ cells }) => cells.some(isValue)) ?? []).at(0);
  return nearest
    ? lineError(nearest.line, `${quote(nearest.text.trim())} holds only one number; ${need}`)
    : new InputError(`no data found: ${need}`);
}

/** Reads a trace or a table of resonances from rows and columns. */
export function readGrid(sheets: readonly Sheet[], context: ReadContext): MeasuredData {
  const blocks = sheets.flatMap(blocksOf);
  const { understood } = context;
  if (blocks.length === 0) {
    understood.excerpt = sheets
      .flatMap(({ rows }) => rows.slice(0, EXCERPT_ROWS))
      .map(({ text }) => [text.slice(0, 200)]);
    throw noData(sheets);
  }
  const block = chooseBlock(blocks, context);
  understood.headers = block.columns.map(({ name }) => name);
  understood.excerpt = block.raw.rows
    .slice(0, EXCERPT_ROWS)
    .map((_, at) => block.columns.map(({ rows, index }) => (rows[at].cells.at(index) ?? '').slice(0, 80)));
  const kind = context.settle('kind', () => (isTable(block) ? 'table' : 'trace'));
  checkAlignment(block, sheets[0].separator, kind === 'trace');
  const { ignored } = block.raw;
  if (ignored.length > 0)
    context.warn(
      'rows-skipped',
      `${quote(ignored[0].cells.join(' ').trim())} is not a row of data and was left out (${listLines(ignored.map(({ line }) => line))}).`,
    );
  return kind === 'table' ? readTable(block, context) : readTrace(block, context);
}
