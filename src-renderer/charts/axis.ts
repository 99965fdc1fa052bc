import {
  findUnit,
  formatNumber,
  toSi,
  withMinusSign,
  type Quantity,
  type Unit,
} from '../../src-shared/design/units.ts';
import type { Axis } from './types.ts';

export function unitOf({ unit = '' }: Axis): { symbol: string; size: number } {
  return typeof unit === 'string' ? { symbol: unit, size: toSi(1, unit) } : unit;
}

const QUANTITIES = [
  'length',
  'frequency',
  'time',
  'impedance',
  'conductivity',
  'level',
  'temperature',
] as const;

export const quantityOf = (unit: Unit): Quantity =>
  QUANTITIES.find((quantity) => findUnit(unit, quantity) === unit) ?? 'number';

/** "Frequency (MHz)". */
export function axisTitle(axis: Axis, label = axis.label): string {
  const { symbol } = unitOf(axis);
  return symbol ? `${label} (${symbol})` : label;
}

/** An SI value in the axis's unit, with the unit. `resolution`, in SI, is the smallest step worth showing. */
export function formatOnAxis(axis: Axis, value: number, resolution: number): string {
  const category = axis.categories?.[Math.round(value)];
  if (category !== undefined) return category;
  const { symbol, size } = unitOf(axis);
  const decimals = Math.max(0, Math.ceil(-Math.log10(resolution / size) - 1e-9));
  const shown = value / size;
  const digits =
    decimals > 9 || Math.abs(shown) >= 1e7
      ? formatNumber(shown, 7)
      : shown.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
  return `${withMinusSign(digits)} ${symbol}`.trim();
}

/** The nearest of 1, 2 or 5 times a power of ten at or above `rough`. */
export function niceStep(rough: number): number {
  const decade = 10 ** Math.floor(Math.log10(rough));
  return decade * ([1, 2, 5].find((step) => step * decade >= rough * (1 - 1e-9)) ?? 10);
}
