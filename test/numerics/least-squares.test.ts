import { describe, expect, test } from 'vitest';
import { covariance, errorAxes, leastSquares, propagate } from '../../src-shared/numerics/least-squares.ts';
import { symmetricEigen } from '../../src-shared/numerics/symmetric-eigen.ts';

const xs = [0, 1, 2, 3, 4];
const ys = [1.1, 2.9, 5.2, 6.8, 9.0];
const line = {
  residuals: ([a, b]) => Float64Array.from(xs, (x, i) => a + b * x - ys[i]),
  start: [0, 0],
  steps: [1e-6, 1e-6],
};

describe('leastSquares', () => {
  test("follows Rosenbrock's valley to (1, 1)", () => {
    const fit = leastSquares({
      residuals: ([x, y]) => Float64Array.of(10 * (y - x * x), 1 - x),
      start: [-1.2, 1],
      steps: [1e-7, 1e-7],
    });
    expect(fit.converged).toBe(true);
    expect(fit.x[0]).toBeCloseTo(1, 7);
    expect(fit.x[1]).toBeCloseTo(1, 7);
  });

  test('gives the textbook line, covariance and error of a prediction', () => {
    const fit = leastSquares(line);
    expect(fit.x[0]).toBeCloseTo(1.06, 4);
    expect(fit.x[1]).toBeCloseTo(1.97, 4);
    // With n = 5, mean x = 2 and Sxx = 10: var a = 1/n + 4/Sxx, var b = 1/Sxx, cov = −2/Sxx.
    expect(covariance(fit.jacobian).flat()).toEqual([0.6, -0.2, -0.2, 0.1].map((v) => expect.closeTo(v, 6)));
    const atMean = propagate(([a, b]) => a + 2 * b, fit.x, errorAxes(fit.jacobian, 4));
    expect(atMean.sigma).toBeCloseTo(2 / Math.sqrt(5), 6);
  });

  test('stops at a bound and fits the rest', () => {
    const fit = leastSquares({ ...line, upper: [Infinity, 1.5] });
    expect(fit.x).toEqual([expect.closeTo(2, 3), 1.5]);
  });

  test('steps round impossible points', () => {
    const fit = leastSquares({
      residuals: ([x]) => (x > 0 ? Float64Array.of(Math.log(x / 0.01)) : null),
      start: [5],
      steps: [1e-8],
    });
    expect(fit.x[0]).toBeCloseTo(0.01, 8);
  });

  test('unknowns that act alike share the move and get huge errors', () => {
    const fit = leastSquares({ ...line, residuals: ([a, b]) => Float64Array.of(a + b - 2, a + b - 4) });
    expect(fit.x).toEqual([expect.closeTo(1.5, 3), expect.closeTo(1.5, 3)]);
    expect(covariance(fit.jacobian)[0][0]).toBeGreaterThan(1e10);
  });
});

test('the second-difference matrix has eigenvalues 2 − 2·cos(kπ/(n + 1))', () => {
  const matrix = xs.map((i) => xs.map((j) => [2, -1][Math.abs(i - j)] ?? 0));
  const values = symmetricEigen(matrix).map(({ value }) => value);
  expect(values.sort()).toEqual(xs.map((k) => expect.closeTo(2 - 2 * Math.cos(((k + 1) * Math.PI) / 6), 12)));
});
