import { expect, test } from 'vitest';
import { normalQuantile, STRATA, stratifiedShare } from '../../src-shared/numerics/stratified.ts';

test.each([
  [0.5, 0],
  [0.975, 1.959964],
  [0.001, -3.090232],
  [1e-9, -5.997807],
])('the normal quantile of %f is the tabled %f', (share, x) => {
  expect(normalQuantile(share)).toBeCloseTo(x, 5);
});

test('each run of samples fills every stratum', () => {
  const strata = Array.from({ length: STRATA }, (_, i) =>
    Math.floor(STRATA * stratifiedShare([1, 0], 3 * STRATA + i, 7)),
  );
  expect(new Set(strata).size).toBe(STRATA);
});

test('two variables are independent, and an area scatters less than the binomial law says', () => {
  const [seeds, samples, area] = [200, 1000, Math.PI / 4];
  const errors = Array.from({ length: seeds }, (_, seed) => {
    let inside = 0;
    for (let i = 0; i < samples; i++)
      inside += Number(Math.hypot(stratifiedShare([seed, 0], i, 1), stratifiedShare([seed, 0], i, 2)) < 1);
    return (inside / samples - area) / Math.sqrt((area * (1 - area)) / samples);
  });
  expect(Math.abs(errors.reduce((a, b) => a + b) / seeds)).toBeLessThan(0.15);
  expect(Math.hypot(...errors) / Math.sqrt(seeds)).toBeLessThan(0.8);
});
