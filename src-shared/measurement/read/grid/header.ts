import { isValue } from './cells.ts';
import { meaningOf, parametersIn } from './meaning.ts';
import { COMMENT_MARK, SEPARATOR_ORDER, splitCells, type Row, type Separator } from './split.ts';
import { isUnit, simplify } from './vocabulary.ts';

export interface Header {
  /** One for each column; empty where a column has no name. */
  readonly names: readonly string[];
  /** How many names the file gives. */
  readonly count: number;
  readonly line: number;
}

const SEARCHED_ROWS = 12;

const isUnclosed = (text: string): boolean =>
  text.split(/[([]/).length > text.split(/[)\]]/).length || /^"[^"]*$/.test(text);

/** Undoes cuts inside a name: "S(1,1)", "S1,1/abs,dB", and with spaces "Frequency / GHz" or "S11 (dB)". */
function rejoin(pieces: readonly string[], separator: Separator): string[] {
  const names: string[] = [];
  for (const piece of pieces) {
    const last = names.at(-1);
    const continues =
      last !== undefined &&
      (isUnclosed(last) ||
        (separator === ',' && /\b[SZ]\d$/.test(last) && /^\d/.test(piece)) ||
        (separator === ' ' && (/^[([/]|^in$/.test(piece) || /\/$| in$/.test(last))));
    const isNextUnit =
      last !== undefined && isUnclosed(last) === false && /[)\]]$/.test(last) && /^[([]\w/.test(piece);
    if (continues && !(isNextUnit && /^[([]/.test(last))) names[names.length - 1] += separator + piece;
    else names.push(piece);
  }
  return names;
}

/** Starts a new name after each unit, for names of several words with single spaces between them. */
function splitAfterUnits(text: string): string[] {
  const names = [''];
  for (const piece of rejoin(text.split(/\s+/), ' ')) {
    names[names.length - 1] = `${names[names.length - 1]} ${piece}`.trim();
    if (/[)\]]$/.test(piece) || isUnit(simplify(piece.split(/[ _/]/).at(-1) ?? ''))) names.push('');
  }
  return names.filter((name) => name !== '');
}

/** The ways to cut a row into names, the most likely first. A header need not use the separator of its data. */
function cuts(row: Row, separator: Separator | undefined): (readonly string[])[] {
  if (separator === undefined && row.cells.length > 0) return [row.cells];
  const text = row.text.slice(0, 20_000).replace(COMMENT_MARK, (mark) => (mark.includes('"') ? '"' : ''));
  const by = (mark: Separator): string[] => rejoin(splitCells(text, mark), mark);
  const others = SEPARATOR_ORDER.filter((mark) => mark !== ' ' && mark !== separator);
  return [
    ...(separator && separator !== ' ' ? [by(separator)] : []),
    text
      .trim()
      .split(/\s{2,}|\t/)
      .map((name) => name.replace(/^"(.*)"$/, '$1')),
    ...(separator === ' ' || separator === '\t' || row.cells.length === 0
      ? [by(' '), splitAfterUnits(text.trim())]
      : []),
    ...others.map(by),
  ].filter((names) => names.length >= 2);
}

const namesAxis = (names: readonly string[]): boolean =>
  names.some((name) => ['frequency', 'length'].includes(meaningOf(name).role));

function namesQuantity(name: string): boolean {
  const { role, part, parameter } = meaningOf(name);
  return role === 'other' || part !== undefined || parameter !== undefined;
}

const isUnitsRow = (names: readonly string[]): boolean =>
  names.every((name) => {
    const bare = simplify(name).replace(/[()[\]\s-]|^in /g, '');
    return bare === '' || isUnit(bare);
  });

function namesIn(row: Row, width: number, separator: Separator | undefined): readonly string[] | undefined {
  const candidates = cuts(row, separator).filter(
    (names) => !names.some((name) => /\d/.test(name) && isValue(name)),
  );
  const ownCut = separator !== ' ' && row.cells.length > 0 ? candidates.at(0) : undefined;
  return (
    candidates.find((names) => names.length === width) ??
    candidates.find(
      (names) =>
        namesAxis(names.slice(0, 2)) && (names === ownCut || (separator !== ' ' && names.length < width)),
    ) ??
    (ownCut && namesAxis(ownCut) ? ownCut : undefined)
  );
}

/** A row above the names adds to them where it holds the quantities over their units, or "S11" over "dB, deg". */
function withRowAbove(names: readonly string[], above: readonly string[]): readonly string[] {
  const hasParameter = (name: string): boolean => parametersIn(simplify(name)).length > 0;
  if (
    isUnitsRow(names) ||
    (!namesAxis(names) && namesAxis(above)) ||
    (above.some(hasParameter) && !names.some(hasParameter))
  ) {
    let group = '';
    return Array.from({ length: Math.max(names.length, above.length) }, (_, i) => {
      const name = above.at(i) ?? '';
      if (name !== '') group = hasParameter(name) ? name : '';
      return `${name || group} ${names.at(i) ?? ''}`.trim();
    });
  }
  return names;
}

/** The names of `width` columns among the rows above them; `separator` is undefined in a workbook. */
export function findHeader(above: readonly Row[], width: number, separator?: Separator): Header | undefined {
  const rows = above.slice(-SEARCHED_ROWS).filter(({ text }) => /[\p{L}°]/u.test(text));
  const found = rows.map((row) => namesIn(row, width, separator));
  // "! FREQ UNIT Hz" and "Start frequency: …" are settings, which may stand between the names and the data.
  const isSetting = (i: number): boolean =>
    /\bunits?\b|^\W*(start|stop|cent(er|re)|span|sweep)\b/i.test(rows[i].text) && !/[([]/.test(rows[i].text);
  let at = found.findLastIndex(
    (names, i) => names && !isSetting(i) && (namesAxis(names) || isUnitsRow(names)),
  );
  const last = rows.length - 1;
  // A comment may have as many words as there are columns, and still name none of them.
  const isRemark = (i: number): boolean => COMMENT_MARK.test(rows[i].text) && !found[i]?.some(namesQuantity);
  if (
    last >= 0 &&
    found[last] &&
    !isRemark(last) &&
    !isSetting(last) &&
    (at < 0 || (at === last - 1 && found[last]?.length === width))
  )
    at = last;
  const own = found[at];
  if (!own) return undefined;
  const upper =
    at > 0 && !isSetting(at - 1) ? (found[at - 1] ?? (separator === ' ' ? [] : rows[at - 1].cells)) : [];
  const isAligned =
    upper.length >= 2 &&
    upper.length <= Math.max(width, own.length) &&
    !upper.some(isValue) &&
    (upper.length === width || (separator !== ' ' && (upper[0] === '' || namesAxis(upper.slice(0, 1)))));
  const names = isAligned ? withRowAbove(own, upper) : own;
  // One name may stand over each pair of columns.
  const spans = names.length < width && width - 1 === 2 * (names.length - 1);
  const spread = spans ? names.flatMap((name, i) => (i === 0 ? [name] : [name, ''])) : names;
  return {
    names: Array.from({ length: Math.max(width, spread.length) }, (_, i) => spread.at(i) ?? ''),
    count: names.length,
    line: rows[at].line,
  };
}
