import { complexArray, type ComplexArray } from '../../numerics/complex.ts';
import { gaussLegendre } from '../../numerics/quadrature.ts';
import type { Interval } from './grid-lines.ts';

/*
 * The functions of one interval, of length L, for degree p. They are hierarchical, so cells of different degree fit:
 *   continuous φ0 = (1 − t)/2, φ1 = (1 + t)/2 and φk = ½∫Pk−1 dt for k = 2…p, which vanish at both ends;
 *   broken ψk = Pk/L for k = 0…p−1.
 * Then φ0′ = −ψ0 and φk′ = ψk−1. Both kinds share one list: φk at 2k, ψk at 2k + 1.
 */
export const continuous = (k: number): number => 2 * k;
export const broken = (k: number): number => 2 * k + 1;
/** The place in the list of the derivative of the continuous function at `index`, and its sign. */
export const slopeOf = (index: number): number => (index === 0 ? 1 : index - 1);
export const slopeSign = (index: number): number => (index === 0 ? -1 : 1);

/** All functions at t in [−1, 1], for L = 1. */
export function basisValues(degree: number, t: number): Float64Array {
  const values = new Float64Array(2 * degree + 1);
  values[continuous(0)] = (1 - t) / 2;
  values[continuous(1)] = (1 + t) / 2;
  let [before, legendre] = [0, 1];
  for (let k = 0; k < degree; k++) {
    values[broken(k)] = legendre;
    const next = ((2 * k + 1) * t * legendre - k * before) / (k + 1);
    if (k > 0) values[continuous(k + 1)] = (next - before) / (2 * (2 * k + 1));
    [before, legendre] = [legendre, next];
  }
  return values;
}

/** ∫ fi·fj·xᵖᵒʷᵉʳ dx over one interval, at i·size + j. */
export interface Gram extends ComplexArray {
  readonly size: number;
}

/** Integrals that orthogonality makes zero come out below this; as exact zeros they can be skipped. */
const ROUNDING = 1e-15;
const valuesAtNodes = new Map<number, Float64Array[]>();

/** On the axis ∫dρ/ρ diverges; its finite Gauss value stands, and holds the field regular there. */
export function gramMatrix({ start, length }: Interval, degree: number, power: -1 | 0 | 1): Gram {
  const { nodes, weights } = gaussLegendre(degree + 2);
  const table = valuesAtNodes.get(degree) ?? Array.from(nodes, (t) => basisValues(degree, t));
  valuesAtNodes.set(degree, table);
  const size = 2 * degree + 1;
  const { re, im } = complexArray(size * size);
  for (let node = 0; node < nodes.length; node++) {
    const along = (1 + nodes[node]) / 2;
    const xRe = power === 0 ? 1 : start.re + along * length.re;
    const xIm = power === 0 ? 0 : power * (start.im + along * length.im);
    const weight = weights[node] / 2 / (power < 0 ? xRe * xRe + xIm * xIm : 1);
    const values = table[node];
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) {
        re[i * size + j] += weight * values[i] * values[j] * xRe;
        im[i * size + j] += weight * values[i] * values[j] * xIm;
      }
    }
  }
  // dx brings a factor L, and each broken function 1/L.
  const lengthSquared = length.re ** 2 + length.im ** 2;
  const factorRe = [length.re, 1, length.re / lengthSquared];
  const factorIm = [length.im, 0, -length.im / lengthSquared];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      const [at, brokenCount] = [i * size + j, (i & 1) + (j & 1)];
      const sumRe = power === 0 && Math.abs(re[at]) < ROUNDING ? 0 : re[at];
      re[at] = sumRe * factorRe[brokenCount] - im[at] * factorIm[brokenCount];
      im[at] = sumRe * factorIm[brokenCount] + im[at] * factorRe[brokenCount];
    }
  }
  return { size, re, im };
}
