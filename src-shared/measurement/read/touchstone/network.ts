import { add, complex, div, mul, ONE, sub, type Complex } from '../../../numerics/complex.ts';
import type { TouchstoneText } from './scan.ts';

/** Which pair of a point holds the element in `row` and `column`, all counted from 0. */
export function pairIndex(
  matrix: TouchstoneText['matrix'],
  ports: number,
  row: number,
  column: number,
): number {
  const [low, high] = row < column ? [row, column] : [column, row];
  if (matrix === 'lower') return (high * (high + 1)) / 2 + low;
  if (matrix === 'upper') return low * ports - (low * (low - 1)) / 2 + high - low;
  return row * ports + column;
}

/**
 * The reflection at `port` with every other port matched, from a normalised impedance or admittance matrix m:
 * S = ±(1 − 2 (m + 1)⁻¹). Eliminating the other ports leaves the reciprocal of the one element needed.
 * A passive network's m + 1 has a positive definite Hermitian part, so no pivoting is needed.
 */
export function reflectionOfMatrix(normalised: Complex[][], port: number, parameter: 'Z' | 'Y'): Complex {
  const matrix = normalised.map((row, i) => row.map((value, j) => (i === j ? add(value, ONE) : value)));
  matrix.forEach((pivotRow, pivot) => {
    if (pivot === port) return;
    for (const row of matrix.filter((other) => other !== pivotRow)) {
      const factor = div(row[pivot], pivotRow[pivot]);
      row.forEach((value, j) => (row[j] = sub(value, mul(factor, pivotRow[j]))));
    }
  });
  const twiceInverse = div(complex(2), matrix[port][port]);
  return parameter === 'Z' ? sub(ONE, twiceInverse) : sub(twiceInverse, ONE);
}
