import type { Complex } from '../../numerics/complex.ts';
import { slopeOf, slopeSign, type Gram } from './basis.ts';
import type { DenseMatrix } from './ldl.ts';
import { componentOf, E_RHO, E_Z, rhoFunctionOf, U, zFunctionOf } from './unknowns.ts';

/** The 1-D matrices whose products make a cell's matrix. */
export interface CellGrams {
  readonly timesRho: Gram;
  readonly overRho: Gram;
  readonly alongZ: Gram;
}

const MOST_TERMS = 512;

/** A sum Σ coefficient·f(ρ)·g(z)·unknown, with at most one term for each of a cell's unknowns. */
class LinearForm {
  private count = 0;
  private readonly places = new Int32Array(MOST_TERMS);
  private readonly alongRho = new Int32Array(MOST_TERMS);
  private readonly alongZ = new Int32Array(MOST_TERMS);
  private readonly coefficients = new Float64Array(MOST_TERMS);

  add(place: number, coefficient: number, alongRho: number, alongZ: number): void {
    if (coefficient === 0) return;
    this.places[this.count] = place;
    this.coefficients[this.count] = coefficient;
    this.alongRho[this.count] = alongRho;
    this.alongZ[this.count++] = alongZ;
  }

  /** Adds factor·∬ form² to the matrix, with the weights of the two Gram matrices, and empties the form. */
  drainSquare(
    { re, im, offset, size }: DenseMatrix,
    radial: Gram,
    upright: Gram,
    factorRe: number,
    factorIm: number,
    isReal: boolean,
  ): void {
    const { count, places, alongRho, alongZ, coefficients } = this;
    const { re: radialRe, im: radialIm } = radial;
    const { re: uprightRe, im: uprightIm } = upright;
    for (let a = 0; a < count; a++) {
      const row = offset + places[a] * size;
      const radialRow = alongRho[a] * radial.size;
      const uprightRow = alongZ[a] * upright.size;
      const aRe = factorRe * coefficients[a];
      const aIm = factorIm * coefficients[a];
      for (let b = a; b < count; b++) {
        const i = radialRow + alongRho[b];
        const j = uprightRow + alongZ[b];
        if (isReal) {
          re[row + places[b]] += aRe * coefficients[b] * radialRe[i] * uprightRe[j];
        } else if (uprightRe[j] !== 0) {
          const productRe = coefficients[b] * (radialRe[i] * uprightRe[j] - radialIm[i] * uprightIm[j]);
          const productIm = coefficients[b] * (radialRe[i] * uprightIm[j] + radialIm[i] * uprightRe[j]);
          re[row + places[b]] += aRe * productRe - aIm * productIm;
          im[row + places[b]] += aRe * productIm + aIm * productRe;
        }
      }
    }
    this.count = 0;
  }
}

const [curlRho, curlPhi, curlZ, fieldRho, fieldPhi, fieldZ] = Array.from(
  { length: 6 },
  () => new LinearForm(),
);

/**
 * Adds a cell's matrix, with k² = k0²·εr and no conjugates:
 * ∬ (∂zU + n·Ez)²/ρ + ρ(∂zEρ − ∂ρEz)² + (∂ρU + n·Eρ)²/ρ − k²(ρEρ² + U²/ρ + ρEz²) dρ dz
 */
export function addElement(
  matrix: DenseMatrix,
  shapes: readonly number[],
  { timesRho, overRho, alongZ }: CellGrams,
  order: number,
  kSquared: Complex,
  isReal: boolean,
): void {
  for (let place = 0; place < shapes.length; place++) {
    const component = componentOf(shapes[place]);
    const i = rhoFunctionOf(shapes[place]);
    const j = zFunctionOf(shapes[place]);
    if (component === E_RHO) {
      curlPhi.add(place, slopeSign(j), i, slopeOf(j));
      curlZ.add(place, order, i, j);
      fieldRho.add(place, 1, i, j);
    } else if (component === U) {
      curlRho.add(place, slopeSign(j), i, slopeOf(j));
      curlZ.add(place, slopeSign(i), slopeOf(i), j);
      fieldPhi.add(place, 1, i, j);
    } else if (component === E_Z) {
      curlRho.add(place, order, i, j);
      curlPhi.add(place, -slopeSign(i), slopeOf(i), j);
      fieldZ.add(place, 1, i, j);
    }
  }
  curlRho.drainSquare(matrix, overRho, alongZ, 1, 0, isReal);
  curlPhi.drainSquare(matrix, timesRho, alongZ, 1, 0, isReal);
  curlZ.drainSquare(matrix, overRho, alongZ, 1, 0, isReal);
  fieldRho.drainSquare(matrix, timesRho, alongZ, -kSquared.re, -kSquared.im, isReal);
  fieldPhi.drainSquare(matrix, overRho, alongZ, -kSquared.re, -kSquared.im, isReal);
  fieldZ.drainSquare(matrix, timesRho, alongZ, -kSquared.re, -kSquared.im, isReal);
}
