import { recurrenceStart } from './bessel.ts';
import { abs, complex, div, exp, ONE, timesJ, type Complex, type ComplexArray } from './complex.ts';

/** j0(z) = sin(z)/z. */
export const sphericalBesselJ0 = (z: Complex): Complex =>
  div(complex(Math.sin(z.re) * Math.cosh(z.im), Math.cos(z.re) * Math.sinh(z.im)), z);

/** Fills `out` with jp(z) for p = 0, 1, …, from the ratios jp/jp−1 = z/(2p + 1 − z·jp+1/jp). */
export function sphericalBesselJ(z: Complex, out: ComplexArray): void {
  const { re, im } = out;
  let ratioRe = 0;
  let ratioIm = 0;
  for (let p = recurrenceStart(re.length, abs(z)); p > 0; p--) {
    const belowRe = 2 * p + 1 - z.re * ratioRe + z.im * ratioIm;
    const belowIm = -z.re * ratioIm - z.im * ratioRe;
    const inverse = 1 / (belowRe * belowRe + belowIm * belowIm);
    ratioRe = (z.re * belowRe + z.im * belowIm) * inverse;
    ratioIm = (z.im * belowRe - z.re * belowIm) * inverse;
    if (p < re.length) {
      re[p] = ratioRe;
      im[p] = ratioIm;
    }
  }
  const j0 = sphericalBesselJ0(z);
  re[0] = j0.re;
  im[0] = j0.im;
  for (let p = 1; p < re.length; p++) {
    const productRe = re[p] * re[p - 1] - im[p] * im[p - 1];
    im[p] = re[p] * im[p - 1] + im[p] * re[p - 1];
    re[p] = productRe;
  }
}

/** Fills `out` with h⁽¹⁾p(z) = jp + j·yp for p = 0, 1, …, by upward recurrence; for Im z ≥ 0. */
export function sphericalHankel(z: Complex, out: ComplexArray): void {
  const { re, im } = out;
  const inverse = div(ONE, z);
  // h⁽¹⁾ of order −1 is exp(jz)/z.
  let { re: belowRe, im: belowIm } = div(exp(timesJ(z)), z);
  re[0] = belowIm;
  im[0] = -belowRe;
  for (let p = 0; p + 1 < re.length; p++) {
    re[p + 1] = (2 * p + 1) * (re[p] * inverse.re - im[p] * inverse.im) - belowRe;
    im[p + 1] = (2 * p + 1) * (re[p] * inverse.im + im[p] * inverse.re) - belowIm;
    belowRe = re[p];
    belowIm = im[p];
  }
}
