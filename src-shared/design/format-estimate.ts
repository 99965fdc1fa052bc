import { clamp } from '../numerics/grid.ts';
import type { Estimate } from '../numerics/least-squares.ts';
import { fromSi, type Unit } from './units.ts';

const MOST_DIGITS = 8;

/** An SI value and its standard error in `unit`, both to the error's second digit: "2.64301 ± 0.00012". */
export function formatEstimate(estimate: Estimate, unit: Unit = ''): string {
  const [value, sigma] = [fromSi(estimate.value, unit), fromSi(estimate.sigma, unit)];
  const placeOf = (size: number): number => Math.floor(Math.log10(Math.abs(size) || 1e-3));
  const decimals = clamp(
    Math.min(sigma > 0 ? 1 - placeOf(sigma) : 12, MOST_DIGITS - 1 - placeOf(value)),
    0,
    12,
  );
  return `${value.toFixed(decimals)} ± ${Math.max(sigma, 10 ** -decimals).toFixed(decimals)} ${unit}`.trim();
}
