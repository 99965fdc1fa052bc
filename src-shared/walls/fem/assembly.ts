import { complex, complexArray, scale, type Complex, type ComplexArray } from '../../numerics/complex.ts';
import { gramMatrix, type Gram } from './basis.ts';
import { costOf, dissect, type CellBlock, type Dissection, type JoinedBlock } from './dissection.ts';
import { addElement } from './element.ts';
import { absorbs } from './grid-lines.ts';
import { eliminate, substituteBack, type DenseMatrix, type PivotRows } from './ldl.ts';
import type { Mesh } from './mesh.ts';
import { INNER_VOLTAGE } from './unknowns.ts';

/** A stack of dense matrices, shared by all solves so that none allocates. */
let workspace = complexArray(0);

/**
 * The equations A·e = s of one mesh and order, for a sheet of upright current s under the patch's edge.
 * Each block of the dissection is assembled from its halves and reduced to its border at once, so A never exists whole.
 */
export class System {
  readonly mesh: Mesh;
  readonly root: Dissection;
  readonly cost: { work: number; space: number };
  readonly radialGrams: readonly { timesRho: Gram; overRho: Gram }[];
  private readonly uprightGrams: readonly Gram[];
  private readonly order: number;

  constructor(mesh: Mesh, order: number) {
    this.mesh = mesh;
    this.order = order;
    this.root = dissect(mesh);
    this.cost = costOf(this.root);
    this.radialGrams = mesh.columns.map((column, i) => {
      const degree = Math.max(...mesh.cells[i].map((cell) => cell?.degreeRho ?? 1));
      return { timesRho: gramMatrix(column, degree, 1), overRho: gramMatrix(column, degree, -1) };
    });
    this.uprightGrams = mesh.rows.map((row, j) =>
      gramMatrix(row, Math.max(...mesh.cells.map((column) => column[j]?.degreeZ ?? 1)), 0),
    );
  }

  /** W = sᵀA⁻¹s. The source borders A as one more unknown, so −W is what elimination leaves. */
  response(k0: number, kept?: PivotRows[]): Complex {
    if (workspace.re.length < this.cost.space) workspace = complexArray(this.cost.space);
    this.reduce(this.root, 0, k0, kept);
    const last = this.root.unknowns.length ** 2 - 1;
    return complex(-workspace.re[last], -workspace.im[last]);
  }

  /** e = A⁻¹s, by unknown, and W. */
  solve(k0: number): { solution: ComplexArray; response: Complex } {
    const kept: PivotRows[] = [];
    const response = this.response(k0, kept);
    const source = this.root.unknowns[this.root.inner];
    const solution = complexArray(source + 1);
    solution.re[source] = -1;
    for (const rows of kept.reverse()) substituteBack(rows, solution);
    return { solution, response };
  }

  /** Leaves the block's eliminated matrix at `offset` in the workspace, and says whether it is real. */
  private reduce(block: Dissection, offset: number, k0: number, kept?: PivotRows[]): boolean {
    const { unknowns, inner } = block;
    const { re, im } = workspace;
    const size = unknowns.length;
    const matrix = { re, im, offset, size };
    re.fill(0, offset, offset + size * size);
    im.fill(0, offset, offset + size * size);
    const isReal = 'halves' in block ? this.join(block, matrix, k0, kept) : this.fillCell(block, matrix, k0);
    eliminate(matrix, inner, isReal);
    const end = offset + inner * size;
    if (inner > 0) kept?.push({ unknowns, re: re.slice(offset, end), im: im.slice(offset, end) });
    return isReal;
  }

  private fillCell({ column, row, shapes }: CellBlock, matrix: DenseMatrix, k0: number): boolean {
    const { cells, columns, rows } = this.mesh;
    const cell = cells[column][row];
    if (!cell) return true;
    const isReal = cell.permittivity.im === 0 && !absorbs(columns[column]) && !absorbs(rows[row]);
    const { timesRho, overRho } = this.radialGrams[column];
    const grams = { timesRho, overRho, alongZ: this.uprightGrams[row] };
    addElement(matrix, shapes, grams, this.order, scale(cell.permittivity, k0 * k0), isReal);
    const hasSource = matrix.size > shapes.length;
    if (hasSource) matrix.re[matrix.offset + (shapes.indexOf(INNER_VOLTAGE) + 1) * matrix.size - 1] = 1;
    return isReal;
  }

  private join({ halves }: JoinedBlock, matrix: DenseMatrix, k0: number, kept?: PivotRows[]): boolean {
    const above = matrix.offset + matrix.size ** 2;
    let isReal = true;
    for (const { block, places } of halves) {
      const halfIsReal = this.reduce(block, above, k0, kept);
      addBorder(matrix.re, matrix, block, places);
      if (!halfIsReal) addBorder(matrix.im, matrix, block, places);
      isReal &&= halfIsReal;
    }
    return isReal;
  }
}

/** Adds one part, real or imaginary, of what is left of the half that lies next on the stack. */
function addBorder(
  part: Float64Array,
  { offset, size }: DenseMatrix,
  half: Dissection,
  places: readonly number[],
): void {
  const halfSize = half.unknowns.length;
  for (let i = 0; i < places.length; i++) {
    const from = offset + size * size + (half.inner + i) * halfSize + half.inner;
    const to = offset + places[i] * size;
    for (let j = i; j < places.length; j++) part[to + places[j]] += part[from + j];
  }
}
