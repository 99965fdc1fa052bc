import {
  abs,
  add,
  complex,
  div,
  exp,
  log,
  mul,
  ONE,
  scale,
  sqrt,
  sub,
  timesJ,
  type Complex,
} from './complex.ts';

export const EULER_GAMMA = 0.5772156649015329;
/** Here the power series loses as much to cancellation as the asymptotic series to truncation: 1e-11. */
const ASYMPTOTIC_FROM = 12;

/**
 * Jn(z) and Hn(z) = H⁽²⁾n(z) by order. So that no order overflows, `j` is divided and `h` multiplied by
 * `orderScale` = (z/2)ⁿ/n!. Their product is unchanged.
 */
export interface CylinderFunctions {
  readonly z: Complex;
  readonly j: readonly Complex[];
  readonly h: readonly Complex[];
}

type LowOrders = readonly [j0: Complex, j1: Complex, h0: Complex, h1: Complex];

/** DLMF 10.2.2 and 10.8.1. */
function byPowerSeries(z: Complex): LowOrders {
  const step = scale(mul(z, z), -0.25);
  let termRe = 1,
    termIm = 0,
    harmonic = 0;
  let j0Re = 1,
    j0Im = 0,
    j1Re = 1,
    j1Im = 0,
    y0Re = 0,
    y0Im = 0,
    y1Re = 1,
    y1Im = 0;
  for (let k = 1; Math.abs(termRe) + Math.abs(termIm) > 1e-17; k++) {
    const nextRe = (termRe * step.re - termIm * step.im) / (k * k);
    termIm = (termRe * step.im + termIm * step.re) / (k * k);
    termRe = nextRe;
    harmonic += 1 / k;
    const inverse = 1 / (k + 1);
    const y1Weight = (2 * harmonic + inverse) * inverse;
    j0Re += termRe;
    j0Im += termIm;
    j1Re += termRe * inverse;
    j1Im += termIm * inverse;
    y0Re += termRe * harmonic;
    y0Im += termIm * harmonic;
    y1Re += termRe * y1Weight;
    y1Im += termIm * y1Weight;
  }
  const half = scale(z, 0.5);
  const logarithm = add(log(half), complex(EULER_GAMMA));
  const j0 = complex(j0Re, j0Im);
  const j1 = mul(half, complex(j1Re, j1Im));
  const y0 = scale(sub(mul(logarithm, j0), complex(y0Re, y0Im)), 2 / Math.PI);
  const y1Rest = add(div(ONE, z), mul(half, complex(y1Re / 2, y1Im / 2)));
  const y1 = scale(sub(mul(logarithm, j1), y1Rest), 2 / Math.PI);
  return [j0, j1, sub(j0, timesJ(y0)), sub(j1, timesJ(y1))];
}

/** Hankel's expansion (DLMF 10.17.5, 10.17.6): `sign` is +1 for the first kind and −1 for the second. */
function hankelAsymptotic(order: number, z: Complex, sign: number): Complex {
  const step = div(complex(0, sign / 8), z);
  let term = ONE;
  let sum = ONE;
  for (let k = 1; k < 2 * ASYMPTOTIC_FROM; k++) {
    term = scale(mul(term, step), (4 * order * order - (2 * k - 1) ** 2) / k);
    sum = add(sum, term);
  }
  const phase = scale(timesJ(complex(z.re - (order / 2 + 0.25) * Math.PI, z.im)), sign);
  return mul(mul(sqrt(div(complex(2 / Math.PI), z)), exp(phase)), sum);
}

function lowOrders(z: Complex): LowOrders {
  if (abs(z) < ASYMPTOTIC_FROM) return byPowerSeries(z);
  const [h0, h1] = [hankelAsymptotic(0, z, -1), hankelAsymptotic(1, z, -1)];
  return [
    scale(add(hankelAsymptotic(0, z, 1), h0), 0.5),
    scale(add(hankelAsymptotic(1, z, 1), h1), 0.5),
    h0,
    h1,
  ];
}

/** An order high enough to start a downward recurrence that is exact by `order`. */
export const recurrenceStart = (order: number, size: number): number =>
  Math.ceil(Math.max(order, size) + 5 + 4 * Math.sqrt(size));

/** The first `count` scaled Jn but for a common factor. In plain numbers, since every point of a sweep runs it. */
function unnormalizedJ(quarterSquare: Complex, count: number, start: number): Complex[] {
  const j = new Array<Complex>(count);
  let aboveRe = 1,
    aboveIm = 0,
    re = 1,
    im = 0;
  for (let n = start; n > 0; n--) {
    const weight = 1 / (n * (n + 1));
    const belowRe = re - weight * (quarterSquare.re * aboveRe - quarterSquare.im * aboveIm);
    const belowIm = im - weight * (quarterSquare.re * aboveIm + quarterSquare.im * aboveRe);
    aboveRe = re;
    aboveIm = im;
    re = belowRe;
    im = belowIm;
    if (n <= count) j[n - 1] = complex(re, im);
  }
  return j;
}

/** Orders 0 to `maxOrder` + 1, for Re z > 0. The extra order serves the derivatives. */
export function cylinderFunctions(z: Complex, maxOrder: number): CylinderFunctions {
  const [j0, j1, h0, h1] = lowOrders(z);
  const half = scale(z, 0.5);
  const quarterSquare = mul(half, half);

  // H grows with the order and J falls, so H recurs upwards and J downwards (Miller's method).
  const h = [h0, mul(h1, half)];
  for (let n = 1; n <= maxOrder; n++) {
    h.push(scale(sub(scale(h[n], n), scale(mul(quarterSquare, h[n - 1]), 1 / n)), 1 / (n + 1)));
  }
  const j = unnormalizedJ(quarterSquare, maxOrder + 2, recurrenceStart(maxOrder + 1, abs(z)));
  const norm = abs(j0) > abs(j1) ? div(j0, j[0]) : div(j1, mul(j[1], half));
  for (let n = 0; n < j.length; n++) j[n] = mul(j[n], norm);
  return { z, j, h };
}

/** (z/2)ⁿ/n!, the factor between plain and scaled functions. */
export function orderScale(z: Complex, order: number): Complex {
  let product = ONE;
  for (let n = 1; n <= order; n++) product = scale(mul(product, z), 0.5 / n);
  return product;
}

/** Jn′ = (n/z)·Jn − Jn+1, scaled like Jn. */
export const jDerivative = ({ z, j }: CylinderFunctions, n: number): Complex =>
  sub(div(scale(j[n], n), z), scale(mul(j[n + 1], z), 0.5 / (n + 1)));

/** Hn′ = (n/z)·Hn − Hn+1, scaled like Hn. */
export const hDerivative = ({ z, h }: CylinderFunctions, n: number): Complex =>
  div(sub(scale(h[n], n), scale(h[n + 1], 2 * (n + 1))), z);

/** Jn′(x)/Jn(x) for real x > 0, by the continued fraction for Jn+1/Jn. */
export function jLogDerivative(order: number, x: number): number {
  let ratio = 0;
  for (let n = recurrenceStart(order + 1, x); n > order; n--) ratio = x / (2 * n - x * ratio);
  return order / x - ratio;
}
