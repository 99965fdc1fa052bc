import { add, complex, scale, ZERO, type Complex } from './complex.ts';

/** The `degree` + 1 extrema of T_degree on [−1, 1], from +1 down. Doubling the degree keeps every point. */
export const chebyshevPoints = (degree: number): number[] =>
  Array.from({ length: degree + 1 }, (_, i) => Math.sin((Math.PI * (degree - 2 * i)) / (2 * degree)));

/** The coefficients of the Chebyshev series through values at `chebyshevPoints`. */
export function chebyshevCoefficients(values: readonly Complex[]): Complex[] {
  const degree = values.length - 1;
  const endHalved = (i: number): number => (i === 0 || i === degree ? 0.5 : 1);
  return values.map((_, k) => {
    const sum = values.reduce(
      (total, value, i) => add(total, scale(value, endHalved(i) * Math.cos((Math.PI * i * k) / degree))),
      ZERO,
    );
    return scale(sum, (2 * endHalved(k)) / degree);
  });
}

/** The series at t in [−1, 1]. */
export function chebyshevValue(coefficients: readonly Complex[], t: number): Complex {
  let re = 0;
  let im = 0;
  for (let k = 0, previous = t, current = 1; k < coefficients.length; k++) {
    re += coefficients[k].re * current;
    im += coefficients[k].im * current;
    const next = 2 * t * current - previous;
    previous = current;
    current = next;
  }
  return complex(re, im);
}
