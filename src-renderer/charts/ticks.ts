import { formatOnAxis, niceStep, unitOf } from './axis.ts';
import type { Scale } from './scale.ts';
import type { Axis } from './types.ts';

export interface Tick {
  /** In SI. */
  readonly value: number;
  readonly text: string;
}

function multiples(min: number, max: number, step: number): number[] {
  const first = Math.ceil(min / step - 1e-6);
  return Array.from({ length: Math.floor(max / step + 1e-6) - first + 1 }, (_, i) => (first + i) * step);
}

/** At most about `count` round values of the axis's unit, written without the unit. */
export function ticksOf(axis: Axis, { min, max, log }: Scale, count: number): Tick[] {
  const inSight = ({ value }: Tick): boolean => value >= min * (1 - 1e-9) && value <= max * (1 + 1e-9);
  if (axis.categories) return axis.categories.map((text, value) => ({ value, text })).filter(inSight);
  const { size } = unitOf(axis);
  const tick = (value: number, step: number): Tick => ({
    value,
    text: formatOnAxis({ label: '', unit: { symbol: '', size } }, value, step),
  });
  const decades = Math.log10(max / min);
  if (!log || decades < 1) {
    const step = size * niceStep((max - min) / size / Math.max(3, count));
    return multiples(min, max, step).map((value) => tick(value, step));
  }
  const digits = 3 * decades <= count + 1 ? [1, 2, 5] : [1];
  return multiples(Math.floor(Math.log10(min / size)), Math.log10(max / size), Math.ceil(decades / count))
    .map((exponent) => size * 10 ** exponent)
    .flatMap((decade) => digits.map((digit) => tick(digit * decade, decade)))
    .filter(inSight);
}
