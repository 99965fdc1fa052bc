import { candidatesIn, frequencyColumns } from './candidates.ts';
import { isValue, parseNumberCell } from './cells.ts';
import { MAX_BLOCKS } from './blocks.ts';
import { cellsOf, MAX_COLUMNS, type Block, type Column } from './columns.ts';
import { meaningOf } from './meaning.ts';
import type { Row } from './split.ts';
import { simplify } from './vocabulary.ts';

/** Names a single frequency for each row, as a table of resonances does and no sweep. */
export const namesResonance = ({ name }: Column): boolean =>
  /reson|risonan|dip|min|peak|match|резонанс|谐振|共振|공진|(^|[^a-z])f_?(0|r|res)(?![a-z])/.test(
    simplify(name),
  );

/** A table that runs across the page, with its names down the left, turned upright. */
export function turnUpright(rows: readonly Row[]): readonly Row[] {
  if (rows.length > 100) return rows;
  const across = rows.filter(
    ({ cells }) => cells.length >= 3 && !isValue(cells[0]) && cells.slice(1, 3).every(isValue),
  );
  const [gaps, frequencies] = ['length', 'frequency'].map((role) =>
    across.find(({ cells }) => meaningOf(cells[0]).role === role),
  );
  if (!gaps || !frequencies || rows.some(({ cells }) => isValue(cells.at(0) ?? ''))) return rows;
  return gaps.cells.map((_, i) => {
    const cells = across.map((row) => row.cells.at(i) ?? '');
    return { line: gaps.line + Math.min(i, 1), text: cells.join('\t'), cells };
  });
}

/** One block for each sweep, where a block holds several one after the other, as a parametric simulation does. */
export function splitSweeps(block: Block): Block[] {
  const axis = candidatesIn(block).at(0)?.frequency;
  if (!axis || namesResonance(axis)) return [block];
  const frequencies = cellsOf(axis).map((cell) => parseNumberCell(cell)?.value ?? NaN);
  const starts = [...frequencies.keys()].filter((i) => i === 0 || frequencies[i] < frequencies[i - 1]);
  const spans = starts.map((start, i) => [start, starts.at(i + 1) ?? frequencies.length]);
  if (starts.length < 2 || starts.length > MAX_BLOCKS || spans.some(([start, end]) => end - start < 2))
    return [block];
  const swept = block.columns.slice(0, block.columns.indexOf(axis)).filter((column) => {
    const cells = cellsOf(column);
    return cells[starts[1]] !== cells[0] && spans.every(([start, end]) => cells[start] === cells[end - 1]);
  });
  const isSameSpan = spans.every(
    ([start, end]) => frequencies[start] === frequencies[0] && frequencies[end - 1] === frequencies.at(-1),
  );
  if (!isSameSpan && (swept.length === 0 || spans.some(([start, end]) => end - start < 5))) return [block];
  return spans.map(([start, end]) => {
    const rows = block.raw.rows.slice(start, end);
    const values = swept.map(({ name, index }) => `${name} = ${rows[0].cells[index]}`);
    return {
      ...block,
      label: [block.label, ...values].filter(Boolean).join(', '),
      isVariation: swept.length > 0,
      columns: block.columns.map((column) => ({ ...column, rows })),
      raw: { ...block.raw, rows },
    };
  });
}

const quantitiesOf = (block: Block): string[] =>
  block.columns
    .filter(({ meaning }) => meaning.role === 'value')
    .map(({ meaning }) => JSON.stringify(meaning));

function sharesSweep(first: Block, second: Block): boolean {
  const [a, b] = [first, second].map((block) => frequencyColumns(block).at(0));
  if (!a || !b || first.label !== second.label || a.rows.length !== b.rows.length) return false;
  if (first.columns.length + second.columns.length > MAX_COLUMNS) return false;
  const known = quantitiesOf(first);
  const isNamed = ({ columns }: Block): boolean =>
    columns.some(({ meaning }) => meaning.part ?? meaning.parameter);
  return (
    isNamed(first) &&
    isNamed(second) &&
    !quantitiesOf(second).some((quantity) => known.includes(quantity)) &&
    a.rows.every(({ cells }, i) => cells[a.index] === b.rows[i].cells[b.index])
  );
}

/** Puts blocks side by side that hold different quantities of one sweep: the magnitude, then the phase, then S21. */
export function joinQuantities(blocks: readonly Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const last = joined.at(-1);
    if (last && sharesSweep(last, block)) {
      const more = block.columns.filter(({ meaning }) => meaning.role !== 'frequency');
      joined[joined.length - 1] = { ...last, columns: [...last.columns, ...more] };
    } else joined.push(block);
  }
  return joined;
}
