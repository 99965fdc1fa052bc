import { isValue, parseNumberCell } from './cells.ts';
import { findHeader, type Header } from './header.ts';
import { COMMENT_MARK, type Row, type Separator } from './split.ts';
import { FREQUENCY_WORD, simplify, SUMMARY_WORD } from './vocabulary.ts';

/** A run of rows of numbers, with what stands above it. Damaged rows are kept, so that they can be reported. */
export interface RawBlock {
  readonly above: readonly Row[];
  readonly header?: Header;
  readonly rows: readonly Row[];
  /** The most common number of cells in a row. */
  readonly width: number;
  /** Rows of totals and remarks among or right below the data. */
  readonly ignored: readonly Row[];
}

/** Settings that happen to hold two numbers make blocks too, so this is well above real use. */
export const MAX_BLOCKS = 2000;

const SECTION_MARK = /^[\s"!#%]*(begin|end\b|trace|marker|channel|\[)/i;

interface Run {
  readonly above: Row[];
  readonly rows: Row[];
  readonly ignored: Row[];
  /** The column of the first number in its first row. */
  readonly lead: number;
  /** Whether any row starts with a number; if none does, the run may be settings. */
  hasBareRow: boolean;
}

function isDataRow({ cells }: Row): boolean {
  let values = 0;
  for (const cell of cells) if (isValue(cell) && ++values === 2) return true;
  return false;
}

const leadOf = ({ cells }: Row): number => cells.findIndex(isValue);
const startsWithValue = ({ cells }: Row): boolean => isValue(cells.find((cell) => cell !== '') ?? '');
const isSummary = ({ cells }: Row): boolean =>
  SUMMARY_WORD.test(simplify(cells.find((cell) => cell !== '') ?? ''));
const leadValue = (row: Row): number => parseNumberCell(row.cells[leadOf(row)] ?? '')?.value ?? NaN;

const isHeading = ({ text, cells }: Row): boolean =>
  SECTION_MARK.test(text.slice(0, 40)) || (FREQUENCY_WORD.test(simplify(text)) && !cells.some(isValue));

function startsNewRun(run: Run, between: readonly Row[], row: Row): boolean {
  const previous = run.rows[run.rows.length - 1];
  if (row.line === previous.line + 1)
    return (
      !run.hasBareRow && run.above.length + run.rows.length > 0 && startsWithValue(row) && !isBelowHeader(run)
    );
  const isSameShape = leadOf(row) === run.lead && row.cells.length === previous.cells.length;
  const headings = between.filter(isHeading);
  if (headings.length === 0) {
    const hasText = between.some((other) => other.cells.length > 0 && !startsWithValue(other));
    return hasText ? !isSameShape : leadOf(row) !== run.lead && !isBelowHeader(run);
  }
  // A remark or a repeated header in mid-sweep does not end it.
  const isHarmless = (heading: Row): boolean =>
    COMMENT_MARK.test(heading.text) || run.above.at(-1)?.text === heading.text;
  return !(isSameShape && leadValue(row) > leadValue(previous) && headings.every(isHarmless));
}

const isBelowHeader = ({ above, rows }: Run): boolean => {
  const last = above.at(-1);
  return last !== undefined && isHeading(last) && last.cells.length >= rows[0].cells.length;
};

/** Moves the damaged last rows of a run, which hold one number or none, from `below` into it. */
function takeDamagedEnd(run: Run, below: Row[], isLast: boolean): void {
  if (!run.hasBareRow && !isBelowHeader(run)) return;
  let taken = 0;
  for (const row of below) {
    if (row.cells.length === 0) continue;
    const previous = run.rows[run.rows.length - 1];
    const touches = row.line === previous.line + 1 && row.cells.length === previous.cells.length;
    const isDamaged =
      /^[+-]?\.?\d/.test(row.cells[run.lead] ?? '') ||
      startsWithValue(row) ||
      (touches && row.cells.some(isValue));
    if (!isDamaged || isHeading(row)) break;
    (isSummary(row) ? run.ignored : run.rows).push(row);
    taken = below.indexOf(row, taken) + 1;
  }
  below.splice(0, taken);
  const rest = below.filter(({ cells }) => cells.length > 0);
  if (isLast && rest.length > 0 && !isHeading(rest[0])) run.ignored.push(rest[0]);
}

function commonWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

function toBlock({ above, rows, ignored, lead }: Run, separator?: Separator): RawBlock {
  const width = commonWidth(rows.filter((row, i) => i < 1000 && (i === 0 || isDataRow(row))));
  const header = findHeader(above, width, separator);
  // Damaged first rows stand between the header and the first whole row.
  const start = above.findLastIndex((row) => {
    const isBelow = header !== undefined && row.line > header.line && row.cells.length === width;
    return (
      !(
        /^[+-]?\.?\d[^\s/:]*$/.test(row.cells[lead] ?? '') &&
        row.line > (header?.line ?? 0) &&
        (header || row.cells.length > 1)
      ) && !(isBelow && row.cells.some(isValue))
    );
  });
  return {
    above: above.slice(0, start + 1),
    header,
    rows: above.slice(start + 1).concat(rows),
    width,
    ignored,
  };
}

/** At most `MAX_BLOCKS` + 1 blocks. `separator` is undefined in a workbook. */
export function findBlocks(rows: readonly Row[], separator?: Separator): RawBlock[] {
  const runs: Run[] = [];
  let between: Row[] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (!isDataRow(row)) between.push(row);
    else if (run && !isValue(row.cells[0]) && isSummary(row)) run.ignored.push(row);
    else {
      if (run && !startsNewRun(run, between, row)) {
        for (const other of between)
          if (other.cells.length > 0 && !isHeading(other))
            (isSummary(other) ? run.ignored : run.rows).push(other);
        run.rows.push(row);
        run.hasBareRow ||= startsWithValue(row);
      } else {
        if (run) takeDamagedEnd(run, between, false);
        if (runs.length > MAX_BLOCKS) break;
        runs.push({
          above: between,
          rows: [row],
          ignored: [],
          lead: leadOf(row),
          hasBareRow: startsWithValue(row),
        });
      }
      between = [];
    }
  }
  const last = runs.at(-1);
  if (last) takeDamagedEnd(last, between, true);
  return runs.map((run) => toBlock(run, separator));
}
