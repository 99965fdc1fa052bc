import fc from 'fast-check';
import { expect, test } from 'vitest';
import { extentOf, interpolate, thinCurve, thinLine } from '../../src-renderer/charts/samples.ts';
import { linspace } from '../../src-shared/numerics/grid.ts';

const scale = (min, max) => ({ min, max, log: false });

test('100,001 points thin to two a pixel, and a dip or spike one sample wide survives', () => {
  const x = linspace(0, 1, 100_001);
  const index = fc.integer({ min: 0, max: 100_000 });
  fc.assert(
    fc.property(index, index, (dip, spike) => {
      const y = x.map((at) => Math.sin(40 * at));
      [y[dip], y[spike]] = [-50, 50];
      const kept = thinLine(x, y, scale(0, 1), 800);
      expect(kept.length).toBeLessThanOrEqual(1602);
      expect(kept).toEqual(expect.arrayContaining([0, dip, spike, 100_000]));
      expect(kept.every((at, i) => i === 0 || at > kept[i - 1])).toBe(true);
    }),
    { seed: 1, numRuns: 20 },
  );
});

test('a zoom shows every sample, and one beyond each edge', () => {
  const x = linspace(0, 100, 101);
  expect(thinLine(x, x, scale(10.5, 13.5), 800)).toEqual([10, 11, 12, 13, 14]);
  expect(thinLine(x, x, scale(10.2, 10.4), 800)).toEqual([10, 11]);
});

test('a break in a long line survives thinning', () => {
  const x = linspace(0, 1, 10_001);
  expect(thinLine(x, x.with(4321, NaN), scale(0, 1), 100)).toContain(4321);
});

test('a marker reads between samples, but never beyond the ends or across a break', () => {
  const [x, y] = [
    [1, 2, 4, 5],
    [10, 20, 0, null],
  ];
  expect([1, 1.5, 3, 4].map((at) => interpolate(x, y, at))).toEqual([10, 15, 10, 0]);
  expect([0.9, 4.5, 5.1].map((at) => interpolate(x, y, at))).toEqual([NaN, NaN, NaN]);
});

test('an extent leaves out what cannot be drawn', () => {
  expect(extentOf([3, null, Infinity, -2, NaN, -Infinity])).toEqual({ min: -2, max: 3 });
  expect(extentOf([3, 0, -2, 1], 0)).toEqual({ min: 1, max: 3 });
});

test('a narrow loop in a long trace is drawn round, and noise within a bound', () => {
  const count = 100_001;
  const box = { x: { min: -1, max: 1 }, y: { min: -1, max: 1 } };
  // All but a hundredth of the samples crowd into one place, as they do far from a resonance.
  const angles = new Float64Array(count).map((_, i) => 2 * Math.atan((i - count / 2) / 200));
  const kept = thinCurve({ x: angles.map(Math.cos), y: angles.map(Math.sin) }, [0, count], box, 0.01, 5000);
  expect([kept[0], kept.at(-1)]).toEqual([0, count - 1]);
  expect(Math.max(...kept.slice(1).map((index, i) => angles[index] - angles[kept[i]]))).toBeLessThan(0.021);
  const noise = angles.map((_, i) => 0.1 * Math.sin(i * i));
  expect(
    thinCurve({ x: angles.map(Math.cos), y: noise }, [0, count], box, 0.01, 5000).length,
  ).toBeLessThanOrEqual(5000);
});
