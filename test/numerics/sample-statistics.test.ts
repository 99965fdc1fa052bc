import { expect, test } from 'vitest';
import {
  addToMoments,
  mergeMoments,
  NO_MOMENTS,
  quantile,
  standardDeviation,
  wilsonInterval,
} from '../../src-shared/numerics/sample-statistics.ts';

test('merged moments keep a spread of hertz on a mean of gigahertz', () => {
  const of = (values) => values.map((value) => 6e10 + value).reduce(addToMoments, NO_MOMENTS);
  const merged = mergeMoments(of([4, 7, 13]), of([16]));
  expect(merged.mean).toBeCloseTo(6e10 + 10, 4);
  expect(standardDeviation(merged)).toBeCloseTo(Math.sqrt(30), 4);
  expect(standardDeviation(of([1]))).toBe(0);
});

// From SciPy: binomtest(k, n).proportion_ci(method='wilson').
test.each([
  [81, 263, 0.25529, 0.36621],
  [0, 20, 0, 0.16113],
  [20, 20, 0.83887, 1],
])('the Wilson interval of %i in %i', (successes, trials, low, high) => {
  expect(wilsonInterval(successes, trials)).toEqual([expect.closeTo(low, 4), expect.closeTo(high, 4)]);
});

test('a quantile is interpolated between neighbours', () => {
  expect([0, 0.5, 0.75, 1].map((fraction) => quantile([1, 2, 4, 8], fraction))).toEqual([1, 3, 5, 8]);
});
