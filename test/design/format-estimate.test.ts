import { expect, test } from 'vitest';
import { formatEstimate } from '../../src-shared/design/format-estimate.ts';

test.each([
  [2.6430123, 0.000123, '', '2.64301 ± 0.00012'],
  [0.0220134, 2.5e-6, 'mm', '22.0134 ± 0.0025 mm'],
  [708.54, 67, '', '709 ± 67'],
  [2.45e9, 0, 'MHz', '2450.0000 ± 0.0001 MHz'],
])('%s ± %s %s', (value, sigma, unit, text) => expect(formatEstimate({ value, sigma }, unit)).toBe(text));
