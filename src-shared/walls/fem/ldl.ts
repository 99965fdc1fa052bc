import type { ComplexArray } from '../../numerics/complex.ts';

/** A complex symmetric matrix whose upper triangle lies at offset + row·size + column. */
export interface DenseMatrix extends ComplexArray {
  readonly offset: number;
  readonly size: number;
}

/** In the tiniest cells a gradient's pivot can round to zero along with its whole row; it then drops out. */
const inverseOf = (pivot: number): number => (pivot === 0 ? 0 : 1 / pivot);

/** Subtracts the pivot row `k` from the rows after it, up to `end`. */
function realStep({ re, offset, size }: DenseMatrix, k: number, end: number): void {
  const pivot = offset + k * size;
  const inverse = inverseOf(re[pivot + k]);
  for (let i = k + 1; i < end; i++) {
    const row = offset + i * size;
    const factor = re[pivot + i] * inverse;
    if (factor !== 0) for (let j = i; j < size; j++) re[row + j] -= factor * re[pivot + j];
  }
}

/** Subtracts four finished pivot rows at once from all later rows, which saves most of the memory traffic. */
function realQuadStep({ re, offset, size }: DenseMatrix, k: number): void {
  const p0 = offset + k * size;
  const p1 = p0 + size;
  const p2 = p1 + size;
  const p3 = p2 + size;
  const d0 = inverseOf(re[p0 + k]);
  const d1 = inverseOf(re[p1 + k + 1]);
  const d2 = inverseOf(re[p2 + k + 2]);
  const d3 = inverseOf(re[p3 + k + 3]);
  for (let i = k + 4; i < size; i++) {
    const row = offset + i * size;
    const f0 = re[p0 + i] * d0;
    const f1 = re[p1 + i] * d1;
    const f2 = re[p2 + i] * d2;
    const f3 = re[p3 + i] * d3;
    if (f0 === 0 && f1 === 0 && f2 === 0 && f3 === 0) continue;
    for (let j = i; j < size; j++) {
      re[row + j] -= f0 * re[p0 + j] + f1 * re[p1 + j] + f2 * re[p2 + j] + f3 * re[p3 + j];
    }
  }
}

function complexStep({ re, im, offset, size }: DenseMatrix, k: number, end: number): void {
  const pivot = offset + k * size;
  const inverseNorm = inverseOf(re[pivot + k] ** 2 + im[pivot + k] ** 2);
  const dRe = re[pivot + k] * inverseNorm;
  const dIm = -im[pivot + k] * inverseNorm;
  for (let i = k + 1; i < end; i++) {
    const row = offset + i * size;
    const fRe = re[pivot + i] * dRe - im[pivot + i] * dIm;
    const fIm = re[pivot + i] * dIm + im[pivot + i] * dRe;
    if (fRe === 0 && fIm === 0) continue;
    for (let j = i; j < size; j++) {
      const aRe = re[pivot + j];
      const aIm = im[pivot + j];
      re[row + j] -= fRe * aRe - fIm * aIm;
      im[row + j] -= fRe * aIm + fIm * aRe;
    }
  }
}

function complexPairStep({ re, im, offset, size }: DenseMatrix, k: number): void {
  const p0 = offset + k * size;
  const p1 = p0 + size;
  const inverseNorm0 = inverseOf(re[p0 + k] ** 2 + im[p0 + k] ** 2);
  const inverseNorm1 = inverseOf(re[p1 + k + 1] ** 2 + im[p1 + k + 1] ** 2);
  const d0Re = re[p0 + k] * inverseNorm0;
  const d0Im = -im[p0 + k] * inverseNorm0;
  const d1Re = re[p1 + k + 1] * inverseNorm1;
  const d1Im = -im[p1 + k + 1] * inverseNorm1;
  for (let i = k + 2; i < size; i++) {
    const row = offset + i * size;
    const f0Re = re[p0 + i] * d0Re - im[p0 + i] * d0Im;
    const f0Im = re[p0 + i] * d0Im + im[p0 + i] * d0Re;
    const f1Re = re[p1 + i] * d1Re - im[p1 + i] * d1Im;
    const f1Im = re[p1 + i] * d1Im + im[p1 + i] * d1Re;
    if (f0Re === 0 && f0Im === 0 && f1Re === 0 && f1Im === 0) continue;
    for (let j = i; j < size; j++) {
      const aRe = re[p0 + j];
      const aIm = im[p0 + j];
      const bRe = re[p1 + j];
      const bIm = im[p1 + j];
      re[row + j] -= f0Re * aRe - f0Im * aIm + (f1Re * bRe - f1Im * bIm);
      im[row + j] -= f0Re * aIm + f0Im * aRe + (f1Re * bIm + f1Im * bRe);
    }
  }
}

/**
 * LDLᵀ elimination of the first `count` unknowns, in place and without pivoting. Their rows become D·Lᵀ, and the
 * rest becomes the Schur complement. Where `isReal`, imaginary parts are neither read nor written.
 */
export function eliminate(matrix: DenseMatrix, count: number, isReal: boolean): void {
  let k = 0;
  if (isReal) {
    for (; k + 4 <= count; k += 4) {
      for (let inPanel = k; inPanel < k + 3; inPanel++) realStep(matrix, inPanel, k + 4);
      realQuadStep(matrix, k);
    }
    for (; k < count; k++) realStep(matrix, k, matrix.size);
  } else {
    for (; k + 2 <= count; k += 2) {
      complexStep(matrix, k, k + 2);
      complexPairStep(matrix, k);
    }
    if (k < count) complexStep(matrix, k, matrix.size);
  }
}

/** The rows that `eliminate` finished, and the unknowns that their columns stand for. */
export interface PivotRows extends ComplexArray {
  readonly unknowns: readonly number[];
}

/** Solves for the eliminated unknowns, given in `solution` the values of all later ones. */
export function substituteBack({ re, im, unknowns }: PivotRows, solution: ComplexArray): void {
  const size = unknowns.length;
  for (let k = re.length / size - 1; k >= 0; k--) {
    const row = k * size;
    let [sumRe, sumIm] = [0, 0];
    for (let j = k + 1; j < size; j++) {
      sumRe -= re[row + j] * solution.re[unknowns[j]] - im[row + j] * solution.im[unknowns[j]];
      sumIm -= re[row + j] * solution.im[unknowns[j]] + im[row + j] * solution.re[unknowns[j]];
    }
    const inverseNorm = inverseOf(re[row + k] ** 2 + im[row + k] ** 2);
    solution.re[unknowns[k]] = (sumRe * re[row + k] + sumIm * im[row + k]) * inverseNorm;
    solution.im[unknowns[k]] = (sumIm * re[row + k] - sumRe * im[row + k]) * inverseNorm;
  }
}
