import { covariance } from './least-squares.ts';
import { dot } from './statistics.ts';

/** 1, then each variable up to its cube, then the product of each pair. */
export function polynomialTerms(x: readonly number[]): number[] {
  const terms = [1];
  for (const value of x) terms.push(value, value ** 2, value ** 3);
  for (let i = 0; i < x.length; i++) for (let j = 0; j < i; j++) terms.push(x[i] * x[j]);
  return terms;
}

/** For each list of `values` at `points`, the least-squares coefficients of `polynomialTerms`. */
export function fitPolynomials(
  points: readonly (readonly number[])[],
  values: readonly (readonly number[])[],
): number[][] {
  const rows = points.map(polynomialTerms);
  const columns = rows[0].map((_, term) => Float64Array.from(rows, (row) => row[term]));
  const inverse = covariance(columns);
  return values.map((list) => {
    const moments = columns.map((column) => dot(column, list));
    return inverse.map((row) => dot(row, moments));
  });
}
