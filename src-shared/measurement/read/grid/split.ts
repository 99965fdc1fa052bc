import { isValue } from './cells.ts';
import { isUnit, simplify } from './vocabulary.ts';

/** In order of preference: a comma that a rival explains as well is a decimal comma. */
export const SEPARATORS = { '\t': 'tabs', ';': 'semicolons', '|': 'bars', ' ': 'spaces', ',': 'commas' };
export type Separator = keyof typeof SEPARATORS;
export const SEPARATOR_ORDER = Object.keys(SEPARATORS) as Separator[];

/** A line of text or a row of a sheet. A comment has no cells. */
export interface Row {
  readonly line: number;
  readonly text: string;
  readonly cells: readonly string[];
}

/** "#" also starts a spreadsheet's error values, and alone it names a column of row numbers. */
export const COMMENT_MARK = /^\s*"?(?:[!%]+|\/\/|#+(?!N\/A|DIV\/0|VALUE!|REF!|NUM!|NAME\?|[,;]))/;

const CELLS_WITH_QUOTES = Object.fromEntries(
  SEPARATOR_ORDER.map((mark) => [
    mark,
    mark === ' '
      ? /(?:^|\s+)(?:"([^"]*)"(?=\s|$)|(\S+))/g
      : new RegExp(`(?:^|[${mark}]) *(?:"((?:[^"]|"")*)" *(?=[${mark}]|$)|([^${mark}]*))`, 'g'),
  ]),
) as Record<Separator, RegExp>;

/** Rejoins "2.45" and "GHz", or "free" and "space", where spaces separate the cells. */
function joinWords(words: readonly string[]): string[] {
  const cells: string[] = [];
  for (const word of words) {
    const last = cells.at(-1) ?? '';
    const belongs = /^[\p{L}°]/u.test(word) && last !== '' && isValue(`${last} ${word}`);
    if (belongs && (!/\d$/.test(last) || isUnit(simplify(word).trim())))
      cells[cells.length - 1] += ` ${word}`;
    else cells.push(word);
  }
  return cells;
}

/** Trimmed and unquoted cells, without empty ones at the end. Instruments misplace quotes, so a stray one is text. */
export function splitCells(text: string, separator: Separator): string[] {
  let cells: string[];
  if (text.includes('"')) {
    const padded = text.startsWith(separator) && separator !== ' ' ? `""${text}` : text;
    cells = Array.from(padded.matchAll(CELLS_WITH_QUOTES[separator]), ([, quoted, bare]) =>
      (quoted?.replaceAll('""', '"') ?? bare).trim(),
    );
  } else if (separator === ' ') cells = joinWords(text.trim().split(/\s+/));
  else cells = text.split(separator).map((cell) => cell.trim());
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

const SAMPLED_LINES = 400;
const SAMPLED_RUN = 20;

/** The separator that turns most of the text into numbers. */
export function findSeparator(lines: readonly string[]): Separator {
  const filled = lines.filter((line) => line !== '' && !COMMENT_MARK.test(line));
  // Runs of lines, since single ones at even steps could all be the headers of repeated blocks.
  const stride = SAMPLED_RUN * Math.ceil(filled.length / SAMPLED_LINES);
  const sample = filled
    .filter((_, i) => i % stride < SAMPLED_RUN || i >= filled.length - SAMPLED_RUN)
    .map((line) => line.slice(0, 1000));
  const scores = SEPARATOR_ORDER.map((separator) =>
    sample.reduce((score, line) => {
      const cells = splitCells(line, separator).filter((cell) => cell !== '');
      const values = cells.filter(isValue).length;
      // A text cell that still holds a stronger separator shows that the line was cut in the wrong places.
      const miscut = cells.some((cell) => /[\t;]/.test(cell) && /\d/.test(cell));
      const weight = miscut ? 0.2 : separator === ' ' || separator === ',' ? values / cells.length : 1;
      return score + (values >= 2 ? 1 + weight : 0);
    }, 0),
  );
  return SEPARATOR_ORDER[scores.indexOf(Math.max(...scores))];
}

const LONGEST_CELL_IN_LINES = 20;

/** How many more lines belong to the row at `start`, because a quoted cell holds line breaks. */
function continuationLines(lines: readonly string[], start: number, separator: Separator): number {
  const isUnbalanced = (line: string): boolean => line.includes('"') && line.split('"').length % 2 === 0;
  const first = lines[start];
  if (!isUnbalanced(first) || !(first.startsWith('"') || first.includes(`${separator}"`))) return 0;
  const next = lines.slice(start + 1, start + LONGEST_CELL_IN_LINES);
  const end = next.findIndex(isUnbalanced);
  const closes = end >= 0 && (next[end].endsWith('"') || next[end].includes(`"${separator}`));
  return closes ? end + 1 : 0;
}

export function splitRows(lines: readonly string[], separator: Separator): Row[] {
  const rows: Row[] = [];
  for (let i = 0; i < lines.length; i++) {
    const more = continuationLines(lines, i, separator);
    const text = more === 0 ? lines[i] : lines.slice(i, i + more + 1).join(' ');
    const isComment = COMMENT_MARK.test(text);
    const cells = isComment ? [] : splitCells(text, separator);
    if (isComment || cells.length > 0) rows.push({ line: i + 1, text, cells });
    i += more;
  }
  return rows;
}
