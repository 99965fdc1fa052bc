import { fromDecibels } from '../../antenna/reflection.ts';
import { complex, div, polar, type Complex } from '../../numerics/complex.ts';
import type { Ohms } from '../../design/units.ts';
import type { ValueFormat } from '../types.ts';

export const FORMAT_NAMES: Record<ValueFormat, string> = {
  db: 'S11 in dB',
  'return-loss': 'positive return loss in dB',
  swr: 'standing wave ratio',
  magnitude: 'linear magnitude',
  're-im': 'real and imaginary parts',
  'db-deg': 'dB and degrees',
  'db-rad': 'dB and radians',
  'mag-deg': 'linear magnitude and degrees',
  'mag-rad': 'linear magnitude and radians',
  ohms: 'resistance and reactance in ohms',
};

export const DEGREE = Math.PI / 180;

export const TO_MAGNITUDE = {
  db: fromDecibels,
  'return-loss': (loss) => fromDecibels(-loss),
  // (s − 1)/(s + 1), in a form that holds for an infinite ratio.
  swr: (ratio) => 1 - 2 / (ratio + 1),
  magnitude: (magnitude) => magnitude,
} satisfies Partial<Record<ValueFormat, (value: number) => number>>;

export type ScalarFormat = keyof typeof TO_MAGNITUDE;
export type PairFormat = Exclude<ValueFormat, ScalarFormat>;

export const isScalar = (format: ValueFormat): format is ScalarFormat => format in TO_MAGNITUDE;

export const TO_COMPLEX: Record<PairFormat, (first: number, second: number) => Complex> = {
  're-im': complex,
  'db-deg': (level, angle) => polar(fromDecibels(level), angle * DEGREE),
  'db-rad': (level, angle) => polar(fromDecibels(level), angle),
  'mag-deg': (magnitude, angle) => polar(magnitude, angle * DEGREE),
  'mag-rad': polar,
  ohms: complex,
};

export const reflectionOfOhms = ({ re, im }: Complex, reference: Ohms): Complex =>
  div(complex(re - reference, im), complex(re + reference, im));

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** NaN unless `text` is a decimal number; `Number` alone would also take "", "0x10" and "Infinity". */
export const plainNumber = (text: string): number => (NUMBER.test(text) ? Number(text) : NaN);

/** Rounded, so that 2.45 GHz is 2450000000 Hz and not a hair more. */
export function scaled(value: number, size: number): number {
  if (size === 1) return value;
  const product = value * size;
  // Going through text is slow, and a frequency needs it only to come out in whole hertz.
  if (product < 1e6) return Number(product.toPrecision(15));
  const whole = Math.round(product);
  return Math.abs(product - whole) < 1e-15 * product ? whole : product;
}
