import {
  complexArray,
  complexAt,
  div,
  mul,
  ONE,
  setComplex,
  sub,
  type Complex,
  type ComplexArray,
} from '../../numerics/complex.ts';
import { schurComplement } from '../../numerics/linear.ts';
import type { BasisTable } from './basis.ts';
import type { Kernels } from './kernels.ts';

/** The upright current that drives the space under the patch, of transform G(x) = jn+q(x)/x^q. */
export interface Drive {
  readonly order: number;
  /** q, at least 2. */
  readonly smoothness: number;
  /** x1 = ka. */
  readonly edge: Complex;
}

/**
 * Galerkin's method for the current on the patch. Its basis, as (TM, TE) transforms for m = 1…terms, is
 * (jn+2m/x, 0), and for n ≥ 1 also (0, jn+2m−1) and the joint function ((2n+1)·jn/x, jn−1).
 */
export class Galerkin {
  readonly basis: BasisTable;
  private readonly terms: number;
  private readonly weighted: ComplexArray;
  private readonly driveFactor: ComplexArray;
  private readonly matrix: ComplexArray;
  private driven?: Omit<Drive, 'order'>;

  constructor(basis: BasisTable, terms: number) {
    this.basis = basis;
    this.terms = terms;
    this.weighted = complexArray(basis.path.length);
    this.driveFactor = complexArray(basis.path.length);
    this.matrix = complexArray((2 * terms + 2) ** 2);
  }

  /** S − Vᵀ·Z⁻¹·V: the drive's reaction on itself, with the patch in place. */
  reaction(kernels: Kernels, drive: Drive): Complex {
    const { basis, terms, weighted, matrix } = this;
    const n = drive.order;
    // Rows: the TE functions downwards, the joint function, the TM functions, and the drive. For n = 0, the last two.
    const joint = n === 0 ? -1 : terms;
    const first = n === 0 ? 1 : 0;
    const last = joint + terms + 1;
    const tmFactor = (m: number): number => (m === 0 ? 2 * n + 1 : 1);
    matrix.re.fill(0);
    matrix.im.fill(0);

    for (let m = first; m <= terms; m++) {
      basis.multiply(kernels.tm, n + 2 * m, weighted);
      for (let other = m; other <= terms; other++) {
        this.addEntry(
          last + 1,
          joint + m,
          joint + other,
          basis.sum(weighted, n + 2 * other),
          tmFactor(m) * tmFactor(other),
        );
      }
      if (n === 0) continue;
      basis.multiply(kernels.te, n + 2 * m - 1, weighted);
      for (let other = m; other <= terms; other++) {
        this.addEntry(last + 1, joint - m, joint - other, basis.sum(weighted, n + 2 * other - 1), 1);
      }
    }

    this.setDriveFactor(drive);
    basis.multiply(kernels.tm, n + drive.smoothness, weighted);
    this.applyDriveFactor();
    for (let m = first; m <= terms; m++)
      this.addEntry(last + 1, joint + m, last, basis.sum(weighted, n + 2 * m), tmFactor(m));
    this.applyDriveFactor();
    this.addEntry(last + 1, last, last, basis.sum(weighted, n + drive.smoothness), 1);
    return schurComplement(matrix, last + 1);
  }

  private addEntry(size: number, row: number, column: number, value: Complex, factor: number): void {
    const { re, im } = this.matrix;
    re[column * size + row] = re[row * size + column] += value.re * factor;
    im[column * size + row] = im[row * size + column] += value.im * factor;
  }

  /** x·K/jn+q = x^(2−q)/(x1² − x²), where K = x·G/(x1² − x²). */
  private setDriveFactor({ edge, smoothness }: Drive): void {
    const { driven } = this;
    // The orders of one frequency follow each other, and share the factor.
    if (driven?.edge.re === edge.re && driven.edge.im === edge.im && driven.smoothness === smoothness) return;
    this.driven = { edge, smoothness };
    const edgeSquared = mul(edge, edge);
    const { basis, driveFactor } = this;
    for (let i = 0; i < basis.path.length; i++) {
      const { x } = basis.path[i];
      setComplex(driveFactor, i, div(ONE, sub(edgeSquared, mul(x, x))));
      for (let q = 2; q < smoothness; q++) setComplex(driveFactor, i, div(complexAt(driveFactor, i), x));
    }
  }

  private applyDriveFactor(): void {
    const { re, im } = this.weighted;
    const { re: factorRe, im: factorIm } = this.driveFactor;
    for (let i = 0; i < re.length; i++) {
      const a = re[i];
      const b = im[i];
      re[i] = a * factorRe[i] - b * factorIm[i];
      im[i] = a * factorIm[i] + b * factorRe[i];
    }
  }
}
