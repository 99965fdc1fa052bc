import { expect, test } from 'vitest';
import { formatLevel, formatPercent } from '../../src-shared/studies/wording.ts';

test('a yield is never rounded to all or nothing', () => {
  expect([0, 4e-5, 0.5, 0.99996, 1].map(formatPercent)).toEqual([
    '0 %',
    '0.004 %',
    '50.0 %',
    '99.996 %',
    '100 %',
  ]);
});

test('a level has a true minus sign, and zero has none', () => {
  expect([-10, -0.01].map(formatLevel)).toEqual(['−10.0 dB', '0.0 dB']);
});
