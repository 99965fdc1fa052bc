import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt } from '../../src-shared/design/errors.ts';
import { formatFrequency, parseQuantity } from '../../src-shared/design/units.ts';

test.each([
  ['0.964', 'length', 'mm', 0.964e-3],
  ['0,964', 'length', 'mm', 0.964e-3],
  ['38 mil', 'length', 'mm', 0.9652e-3],
  ['35µm', 'length', undefined, 35e-6],
  ['35μm', 'length', undefined, 35e-6],
  ['1/0', 'length', 'mm', /not a number/],
  ['2.45G', 'frequency', undefined, 2.45e9],
  ['915 mhz', 'frequency', undefined, 915e6],
  ['−10dB', 'level', undefined, -10],
  ['10', 'length', undefined, /needs a unit/],
  ['10GHz', 'length', undefined, /unknown unit/],
  ['2,450 MHz', 'frequency', undefined, /ambiguous/],
  ['1e999mm', 'length', undefined, /too large/],
  ['2.6mm', 'number', undefined, /plain number/],
])('"%s" as a %s', (text, quantity, unit, expected) => {
  if (expected instanceof RegExp) expect(() => parseQuantity(text, quantity, unit)).toThrow(expected);
  else expect(parseQuantity(text, quantity, unit) / expected).toBeCloseTo(1, 12);
});

test('any text gives a finite number or a refusal', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0159.,-+e Gm"n'), maxLength: 12 });
  const property = fc.property(text, (typed) => {
    const { result, reason } = attempt(() => parseQuantity(typed, 'length', 'mm'));
    expect(Number.isFinite(result) || reason !== null).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('a shown frequency reads back', () => {
  for (const frequency of [50, 2.5e3, 915e6, 24.125e9])
    expect(parseQuantity(formatFrequency(frequency), 'frequency') / frequency).toBeCloseTo(1, 12);
});
