import type { Decibels, Ohms } from '../design/units.ts';
import { abs, add, complex, div, ONE, scale, sub, type Complex } from '../numerics/complex.ts';

/** A perfect match is shown as −300 dB, not as −∞. */
const LEAST_MAGNITUDE = 1e-15;

/** S11 of an impedance in a real reference. */
export const reflection = (impedance: Complex, reference: Ohms): Complex =>
  div(sub(impedance, complex(reference)), add(impedance, complex(reference)));

export const impedanceOf = (s11: Complex, reference: Ohms): Complex =>
  scale(div(add(ONE, s11), sub(ONE, s11)), reference);

export const toDecibels = (magnitude: number): Decibels =>
  20 * Math.log10(Math.max(magnitude, LEAST_MAGNITUDE));

/** S11 of an impedance, in dB. */
export const reflectionLevel = (impedance: Complex, reference: Ohms): Decibels =>
  toDecibels(abs(reflection(impedance, reference)));

export const fromDecibels = (level: Decibels): number => 10 ** (level / 20);

/** Infinity for a total reflection or more. */
export const vswr = (magnitude: number): number =>
  magnitude < 1 ? (1 + magnitude) / (1 - magnitude) : Infinity;
