import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatOnAxis } from '../../src-renderer/charts/axis.ts';
import { fractionOf, isUsable, NO_EXTENT, panned, resolveScale } from '../../src-renderer/charts/scale.ts';
import { scaleProblem, valueAt, withEqualAspect, zoomed } from '../../src-renderer/charts/scale.ts';
import { ticksOf } from '../../src-renderer/charts/ticks.ts';

const level = { label: 'S11', unit: 'dB' };
const linear = (min, max) => ({ min, max, log: false });

describe('a scale', () => {
  test("takes the user's end before the axis's, and the axis's before the data's", () => {
    const data = { min: -23, max: -1 };
    expect(resolveScale(level, data, {}, true)).toEqual(linear(-25, 0));
    expect(resolveScale({ ...level, min: -40 }, data, {}, true).min).toBe(-40);
    expect(resolveScale({ ...level, min: -40 }, data, { min: -12 }, true).min).toBe(-12);
  });

  test('keeps named values in sight, and follows the data only so far', () => {
    const axis = { ...level, include: [-10], within: { min: -60 } };
    expect(resolveScale(axis, { min: -2, max: 0 }, {}, true).min).toBe(-10);
    expect(resolveScale(axis, { min: -300, max: 0 }, {}, true).min).toBe(-60);
  });

  test('is rounded in the unit shown, not in SI', () => {
    const { min, max } = resolveScale({ label: 'Gap', unit: 'mil' }, { min: 1e-3, max: 20e-3 }, {}, true);
    expect([min, max / 25.4e-6]).toEqual([0, expect.closeTo(800, 9)]);
  });

  test('can be drawn whatever the data and the setting', () => {
    const value = fc.oneof(fc.constant(0), fc.double({ min: -1e12, max: 1e12, noNaN: true }));
    const end = fc.option(value, { nil: undefined });
    const extent = fc.oneof(
      fc.constant(NO_EXTENT),
      value.map((only) => ({ min: only, max: only })),
      fc.tuple(value, value).map(([a, b]) => ({ min: Math.min(a, b), max: Math.max(a, b) })),
    );
    const setting = fc.record({ min: end, max: end, log: fc.boolean() });
    fc.assert(
      fc.property(extent, setting, fc.boolean(), (data, set, round) => {
        const scale = resolveScale(level, data, set, round);
        expect(isUsable(scale)).toBe(true);
        expect(fractionOf(scale, valueAt(scale, 0.25))).toBeCloseTo(0.25, 4);
        expect(ticksOf(level, scale, 8).length).toBeLessThan(14);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  test.each([false, true])('zooms about the pointer (logarithmic: %s)', (log) => {
    const scale = { min: 1, max: 1000, log };
    const closer = zoomed(scale, 4, 0.3);
    expect(valueAt(closer, 0.3)).toBeCloseTo(valueAt(scale, 0.3), 9);
    expect(fractionOf(scale, closer.max) - fractionOf(scale, closer.min)).toBeCloseTo(0.25, 12);
  });

  test('pans by whole decades when logarithmic', () => {
    expect(panned({ min: 1, max: 100, log: true }, 0.5)).toEqual({ min: 10, max: 1000, log: true });
  });

  test('stops zooming before it runs out of digits', () => {
    let scale = linear(2.4e9, 2.5e9);
    for (let i = 0; i < 200; i++) scale = zoomed(scale, 2);
    expect(scale.max - scale.min).toBeGreaterThan(1);
  });

  test('keeps a circle round', () => {
    expect(withEqualAspect(linear(-1, 1), linear(-1, 1), 400, 200)).toEqual([linear(-2, 2), linear(-1, 1)]);
  });

  test('says why typed ends are refused', () => {
    expect(scaleProblem({ min: 3, max: 2 })).toMatch(/below/);
    expect(scaleProblem({ min: 0, log: true })).toMatch(/above zero/);
    expect(scaleProblem({ max: 1e300 })).toMatch(/large/);
    expect(scaleProblem({ min: -30 })).toBeUndefined();
  });
});

describe('numbers on an axis', () => {
  const texts = (axis, scale, count) => ticksOf(axis, scale, count).map(({ text }) => text);

  test('ticks are round, with as many decimals as tell them apart', () => {
    const frequency = { label: 'Frequency', unit: 'MHz' };
    expect(texts(frequency, linear(2.393e9, 2.507e9), 5)).toEqual(['2400', '2450', '2500']);
    expect(texts(frequency, linear(2460.04e6, 2460.33e6), 3)).toEqual(['2460.1', '2460.2', '2460.3']);
    expect(texts(level, linear(-20, 0), 4)).toEqual(['−20', '−15', '−10', '−5', '0']);
    expect(texts({ label: 'Q' }, { min: 1, max: 100, log: true }, 8).join()).toBe('1,2,5,10,20,50,100');
  });

  test('a value carries its unit, and no sign once it rounds to zero', () => {
    expect(formatOnAxis({ label: '', unit: { symbol: '%', size: 0.01 } }, 0.8762, 1e-3)).toBe('87.6 %');
    expect(formatOnAxis(level, -0.001, 0.03)).toBe('0.00 dB');
  });
});
