import { expect, test } from 'vitest';
import {
  chebyshevCoefficients,
  chebyshevPoints,
  chebyshevValue,
} from '../../src-shared/numerics/chebyshev.ts';
import { complex } from '../../src-shared/numerics/complex.ts';
import { schurComplement } from '../../src-shared/numerics/linear.ts';
import { gaussLaguerre, gaussLegendre } from '../../src-shared/numerics/quadrature.ts';
import { findMinimum, findRoot } from '../../src-shared/numerics/roots.ts';

const integrate = ({ nodes, weights }, f) => nodes.reduce((sum, x, i) => sum + weights[i] * f(x), 0);

test.each([1, 4, 9])('%i Gauss points are exact to twice that degree less one', (count) => {
  const power = 2 * count - 2;
  expect(integrate(gaussLegendre(count), (x) => x ** power + x ** (power + 1))).toBeCloseTo(
    2 / (power + 1),
    13,
  );
});

test('Gauss–Laguerre gives 7! for s⁷·exp(−s)', () => {
  expect(integrate(gaussLaguerre(4), (s) => s ** 7 * Math.exp(-s))).toBeCloseTo(5040, 7);
});

test('a Chebyshev series reproduces exp(jt)', () => {
  const series = chebyshevCoefficients(chebyshevPoints(12).map((t) => complex(Math.cos(t), Math.sin(t))));
  const { re, im } = chebyshevValue(series, 0.3);
  expect([re, im]).toEqual([expect.closeTo(Math.cos(0.3), 11), expect.closeTo(Math.sin(0.3), 11)]);
});

test('roots and minima are found to the tolerance asked', () => {
  expect(findRoot((x) => Math.cos(x) - x, 0, 2, 1e-12)).toBeCloseTo(0.739085133215, 11);
  expect(findMinimum((x) => x * Math.log(x), 0.1, 2, 1e-8)).toBeCloseTo(1 / Math.E, 7);
});

test('the Schur complement pivots past a zero on the diagonal', () => {
  // Z = [[0, j], [j, 0]], V = (1, 2), S = 5: S − Vᵀ·Z⁻¹·V = 5 + 4j.
  const re = Float64Array.of(0, 0, 1, 0, 0, 2, 1, 2, 5);
  const im = Float64Array.of(0, 1, 0, 1, 0, 0, 0, 0, 0);
  expect(schurComplement({ re, im }, 3)).toEqual({ re: expect.closeTo(5, 13), im: expect.closeTo(4, 13) });
});
