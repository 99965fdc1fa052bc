import type { Decibels, Hertz, Ohms } from '../design/units.ts';
import { add, complex, complexArray, complexAt, mul, ONE, scale, sub } from '../numerics/complex.ts';
import { div, setComplex, type ComplexArray } from '../numerics/complex.ts';
import type { Trace } from './types.ts';

/** Stands for an exact zero, which has no level in decibels. */
const SMALLEST_MAGNITUDE = 1e-15;

export const levelOf = (magnitude: number): Decibels =>
  20 * Math.log10(Math.max(magnitude, SMALLEST_MAGNITUDE));

export const magnitudesOf = ({ re, im }: ComplexArray): Float64Array =>
  re.map((real, i) => Math.hypot(real, im[i]));

/** The lowest sample, in the trace's own reference impedance. */
export function lowestSample({ frequencies, magnitude }: Trace): { frequency: Hertz; level: Decibels } {
  let lowest = 0;
  for (let i = 1; i < magnitude.length; i++) if (magnitude[i] < magnitude[lowest]) lowest = i;
  return { frequency: frequencies[lowest], level: levelOf(magnitude[lowest]) };
}

/** The same trace referred to `ohms`; null where that would need a phase that the trace lacks. */
export function renormalise(trace: Trace, ohms: Ohms): Trace | null {
  if (!trace.references && trace.reference === ohms) return trace;
  if (!trace.s11) return null;
  const s11 = complexArray(trace.frequencies.length);
  for (let i = 0; i < trace.frequencies.length; i++) {
    const own = trace.references ? complexAt(trace.references, i) : complex(trace.reference);
    const s = complexAt(trace.s11, i);
    // (Z − Z0)/(Z + Z0) with Z = Zref (1 + S)/(1 − S), multiplied through so that an open circuit stays finite.
    const load = mul(own, add(ONE, s));
    const line = scale(sub(ONE, s), ohms);
    setComplex(s11, i, div(sub(load, line), add(load, line)));
  }
  return { ...trace, s11, magnitude: magnitudesOf(s11), reference: ohms, references: null };
}
