export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const polar = (magnitude: number, angle: number): Complex =>
  complex(magnitude * Math.cos(angle), magnitude * Math.sin(angle));

export const ZERO = complex(0);
export const ONE = complex(1);

export const add = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const sub = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);
export const mul = (a: Complex, b: Complex): Complex =>
  complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
export const scale = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor);
export const timesJ = (a: Complex): Complex => complex(-a.im, a.re);
export const conj = (a: Complex): Complex => complex(a.re, -a.im);
export const absSquared = (a: Complex): number => a.re * a.re + a.im * a.im;
export const abs = (a: Complex): number => Math.sqrt(absSquared(a));
export const arg = (a: Complex): number => Math.atan2(a.im, a.re);
export const exp = (a: Complex): Complex => polar(Math.exp(a.re), a.im);
export const log = (a: Complex): Complex => complex(Math.log(absSquared(a)) / 2, arg(a));

export function div(a: Complex, b: Complex): Complex {
  const inverse = 1 / absSquared(b);
  return complex((a.re * b.re + a.im * b.im) * inverse, (a.im * b.re - a.re * b.im) * inverse);
}

/** Principal root (Re ≥ 0), free of cancellation near either half of the real axis. */
export function sqrt(a: Complex): Complex {
  const larger = Math.sqrt((abs(a) + Math.abs(a.re)) / 2);
  if (larger === 0) return ZERO;
  const smaller = a.im / (2 * larger);
  return a.re >= 0 ? complex(larger, smaller) : complex(Math.abs(smaller), a.im < 0 ? -larger : larger);
}

/** Many complex numbers, split for speed and for passing between processes. */
export interface ComplexArray {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

export const complexArray = (length: number): ComplexArray => ({
  re: new Float64Array(length),
  im: new Float64Array(length),
});

export const complexAt = (values: ComplexArray, index: number): Complex =>
  complex(values.re[index], values.im[index]);

export function setComplex(values: ComplexArray, index: number, value: Complex): void {
  values.re[index] = value.re;
  values.im[index] = value.im;
}
