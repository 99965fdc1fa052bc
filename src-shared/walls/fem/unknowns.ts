import { broken, continuous } from './basis.ts';
import type { Mesh } from './mesh.ts';

/** The field components: Eρ, U = ρ·Eφ and Ez. */
export const E_RHO = 0;
export const U = 1;
export const E_Z = 2;

/** A basis function of a cell, packed: its component, and its places in the 1-D lists along ρ and z. */
const shape = (component: number, alongRho: number, alongZ: number): number =>
  (component << 10) | (alongRho << 5) | alongZ;
export const componentOf = (packed: number): number => packed >> 10;
export const rhoFunctionOf = (packed: number): number => (packed >> 5) & 31;
export const zFunctionOf = (packed: number): number => packed & 31;

/** The basis functions that live on a cell, in ascending order of their unknowns. */
export interface CellUnknowns {
  readonly unknowns: number[];
  readonly shapes: number[];
}

/**
 * Numbers the unknowns of cells, edges and vertices in the order in which they are asked for.
 * Edges and vertices are named by the cell above and outside them.
 */
export class Unknowns {
  count = 0;
  readonly cells: readonly (readonly CellUnknowns[])[];
  private readonly mesh: Mesh;

  constructor(mesh: Mesh) {
    this.mesh = mesh;
    this.cells = mesh.cells.map((column) => column.map(() => ({ unknowns: [], shapes: [] })));
  }

  /** An edge takes the lower degree of its two cells; on metal it has none, since the tangential field vanishes. */
  levelEdgeDegree(column: number, row: number): number {
    const { cells, patchRow, patchColumns, groundRow, boardColumns } = this.mesh;
    if ((row === patchRow && column < patchColumns) || (row === groundRow && column < boardColumns)) return 0;
    return Math.min(cells[column][row - 1]?.degreeRho ?? 0, cells[column][row]?.degreeRho ?? 0);
  }

  uprightEdgeDegree(column: number, row: number): number {
    const { cells } = this.mesh;
    return Math.min(cells[column - 1][row]?.degreeZ ?? 0, cells[column][row]?.degreeZ ?? 0);
  }

  numberInterior(column: number, row: number): void {
    const cell = this.mesh.cells[column][row];
    if (!cell) return;
    const add = (component: number, alongRho: number, alongZ: number): void => {
      this.attach(column, row, shape(component, alongRho, alongZ));
      this.count++;
    };
    for (let i = 1; i <= cell.degreeRho; i++) {
      for (let j = 1; j <= cell.degreeZ; j++) {
        if (j > 1) add(E_RHO, broken(i - 1), continuous(j));
        if (i > 1) add(E_Z, continuous(i), broken(j - 1));
        if (i > 1 && j > 1) add(U, continuous(i), continuous(j));
      }
    }
    // U vanishes on the axis. Ez stays free: for n > 0 the term (n·Ez)²/ρ holds it down.
    if (column === 0) for (let j = 0; j < cell.degreeZ; j++) add(E_Z, continuous(0), broken(j));
  }

  numberLevelEdge(column: number, row: number): void {
    const add = (component: number, alongRho: number): void => {
      this.attach(column, row - 1, shape(component, alongRho, continuous(1)));
      this.attach(column, row, shape(component, alongRho, continuous(0)));
      this.count++;
    };
    for (let i = this.levelEdgeDegree(column, row); i > 0; i--) {
      add(E_RHO, broken(i - 1));
      if (i > 1) add(U, continuous(i));
    }
  }

  numberUprightEdge(column: number, row: number): void {
    const add = (component: number, alongZ: number): void => {
      this.attach(column - 1, row, shape(component, continuous(1), alongZ));
      this.attach(column, row, shape(component, continuous(0), alongZ));
      this.count++;
    };
    for (let j = this.uprightEdgeDegree(column, row); j > 0; j--) {
      add(E_Z, broken(j - 1));
      if (j > 1) add(U, continuous(j));
    }
  }

  numberVertex(column: number, row: number): void {
    if (this.levelEdgeDegree(column - 1, row) === 0 || this.levelEdgeDegree(column, row) === 0) return;
    for (let i = 0; i < 2; i++) {
      for (let j = 0; j < 2; j++) this.attach(column - i, row - j, shape(U, continuous(i), continuous(j)));
    }
    this.count++;
  }

  /** One last unknown for the sheet of current at the patch's edge. It follows the basis functions of its cells. */
  numberSource(): void {
    const { patchColumns, groundRow, patchRow } = this.mesh;
    for (let row = groundRow; row < patchRow; row++) this.cells[patchColumns][row].unknowns.push(this.count);
    this.count++;
  }

  private attach(column: number, row: number, packed: number): void {
    const { unknowns, shapes } = this.cells[column][row];
    unknowns.push(this.count);
    shapes.push(packed);
  }
}

/** The basis function of a cell whose unknown is ∫Ez dz along its inner side. */
export const INNER_VOLTAGE = shape(E_Z, continuous(0), broken(0));
