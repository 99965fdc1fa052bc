import { absorbs } from './grid-lines.ts';
import type { Mesh } from './mesh.ts';
import { Unknowns } from './unknowns.ts';

/** A rectangle of cells, and the dense matrix on which the unknowns inside it are eliminated. */
interface Block {
  /** Ascending: first the `inner` ones, which no cell outside touches, then those of its border. */
  readonly unknowns: readonly number[];
  readonly inner: number;
}

export interface CellBlock extends Block {
  readonly column: number;
  readonly row: number;
  readonly shapes: readonly number[];
}

export interface JoinedBlock extends Block {
  /** Its two halves, each with the places that the half's border takes in this block. */
  readonly halves: readonly { readonly block: Dissection; readonly places: readonly number[] }[];
}

export type Dissection = CellBlock | JoinedBlock;

/** Columns from `left` up to `right`, and rows from `bottom` up to `top`. */
type Rectangle = readonly [left: number, right: number, bottom: number, top: number];

/** A block whose border is not numbered yet. Its inner unknowns are those below `end`. */
type Outline = { readonly end: number } & ({ column: number; row: number } | { halves: Outline[] });

interface Cut {
  readonly upright: boolean;
  readonly at: number;
}

/** A line that parts absorbing cells from the rest, which is real if lossless and then several times faster. */
function absorberCut({ columns, rows }: Mesh, [left, right, bottom, top]: Rectangle): Cut | undefined {
  for (let at = left + 1; at < right; at++)
    if (absorbs(columns[at]) !== absorbs(columns[left])) return { upright: true, at };
  for (let at = bottom + 1; at < top; at++)
    if (absorbs(rows[at]) !== absorbs(rows[bottom])) return { upright: false, at };
  return undefined;
}

/** The grid line with the fewest unknowns for the most even split. */
function bestCut(mesh: Mesh, unknowns: Unknowns, [left, right, bottom, top]: Rectangle): Cut {
  const columnWeights = new Array<number>(right - left).fill(0);
  const rowWeights = new Array<number>(top - bottom).fill(0);
  let total = 0;
  for (let column = left; column < right; column++) {
    for (let row = bottom; row < top; row++) {
      const cell = mesh.cells[column][row];
      const weight = cell ? cell.degreeRho * cell.degreeZ : 1;
      columnWeights[column - left] += weight;
      rowWeights[row - bottom] += weight;
      total += weight;
    }
  }
  let best = { upright: true, at: 0, cost: Infinity };
  for (let at = left + 1, before = 0; at < right; at++) {
    before += columnWeights[at - 1 - left];
    let crossed = 1;
    for (let row = bottom; row < top; row++) crossed += unknowns.uprightEdgeDegree(at, row);
    const cost = crossed / (before * (total - before));
    if (cost < best.cost) best = { upright: true, at, cost };
  }
  for (let at = bottom + 1, before = 0; at < top; at++) {
    before += rowWeights[at - 1 - bottom];
    let crossed = 1;
    for (let column = left; column < right; column++) crossed += unknowns.levelEdgeDegree(column, at);
    const cost = crossed / (before * (total - before));
    if (cost < best.cost) best = { upright: false, at, cost };
  }
  return best;
}

/** Numbers both halves of a rectangle, then the line between them. */
function numberRectangle(mesh: Mesh, unknowns: Unknowns, rectangle: Rectangle): Outline {
  const [left, right, bottom, top] = rectangle;
  if (right - left === 1 && top - bottom === 1) {
    unknowns.numberInterior(left, bottom);
    return { end: unknowns.count, column: left, row: bottom };
  }
  const { upright, at } = absorberCut(mesh, rectangle) ?? bestCut(mesh, unknowns, rectangle);
  const halves = [
    numberRectangle(mesh, unknowns, upright ? [left, at, bottom, top] : [left, right, bottom, at]),
    numberRectangle(mesh, unknowns, upright ? [at, right, bottom, top] : [left, right, at, top]),
  ];
  if (upright) {
    for (let row = bottom; row < top; row++) {
      if (row > bottom) unknowns.numberVertex(at, row);
      unknowns.numberUprightEdge(at, row);
    }
  } else {
    for (let column = left; column < right; column++) {
      if (column > left) unknowns.numberVertex(column, at);
      unknowns.numberLevelEdge(column, at);
    }
  }
  return { end: unknowns.count, halves };
}

function countBelow(ascending: readonly number[], end: number): number {
  let count = 0;
  while (count < ascending.length && ascending[count] < end) count++;
  return count;
}

function fillIn(outline: Outline, numbered: Unknowns): Dissection {
  if ('column' in outline) {
    const { column, row, end } = outline;
    const { unknowns, shapes } = numbered.cells[column][row];
    return { unknowns, inner: countBelow(unknowns, end), column, row, shapes };
  }
  const halves = outline.halves.map((half) => ({ block: fillIn(half, numbered), places: [] as number[] }));
  const [first, second] = halves;
  const [a, b] = [first.block.unknowns, second.block.unknowns];
  const unknowns: number[] = [];
  for (let i = first.block.inner, j = second.block.inner; i < a.length || j < b.length;) {
    const inFirst = j === b.length || (i < a.length && a[i] <= b[j]);
    const inSecond = i === a.length || (j < b.length && b[j] <= a[i]);
    const place = unknowns.push(inFirst ? a[i] : b[j]) - 1;
    if (inFirst) i = first.block.inner + first.places.push(place);
    if (inSecond) j = second.block.inner + second.places.push(place);
  }
  return { unknowns, inner: countBelow(unknowns, outline.end), halves };
}

/** Nested dissection: halves the grid down to single cells. The whole grid's border is the source alone. */
export function dissect(mesh: Mesh): Dissection {
  const unknowns = new Unknowns(mesh);
  const outline = numberRectangle(mesh, unknowns, [0, mesh.columns.length, 0, mesh.rows.length]);
  unknowns.numberSource();
  return fillIn(outline, unknowns);
}

/** The multiplications that eliminating a block takes, and the matrix entries held at once. */
export function costOf(block: Dissection): { work: number; space: number } {
  const size = block.unknowns.length;
  const own = { work: (size ** 3 - (size - block.inner) ** 3) / 6, space: size * size };
  if (!('halves' in block)) return own;
  const [first, second] = block.halves.map((half) => costOf(half.block));
  return {
    work: own.work + first.work + second.work,
    space: own.space + Math.max(first.space, second.space),
  };
}
