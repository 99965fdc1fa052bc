import { EULER_GAMMA, recurrenceStart } from './bessel.ts';

/** From this √(n² + x²) on, the uniform expansion is good to 1e-9. */
const UNIFORM_FROM = 32;
/** From this x − n on, so is the series in 1/x². */
const LARGE_ARGUMENT_FROM = 12;

/** K1(x)/K0(x). */
function besselKRatio(x: number): number {
  if (x > 2) {
    // K0 is a multiple of U(1/2, 1, 2x), whose recurrence in the first parameter is a continued fraction.
    let ratio = 0;
    for (let k = Math.ceil(4 + 45 / x); k > 0; k--) ratio = 1 / (2 * (k + x) - (k + 0.5) ** 2 * ratio);
    return (x + 0.5 - ratio / 4) / x;
  }
  // The series of DLMF 10.25.2 and 10.31.2, and the Wronskian I0·K1 + I1·K0 = 1/x.
  let i0 = 1,
    i1 = 1,
    harmonicSum = 0;
  for (let k = 1, term = 1, harmonic = 0; term > 1e-17; k++) {
    term *= (x * x) / (4 * k * k);
    harmonic += 1 / k;
    i0 += term;
    i1 += term / (k + 1);
    harmonicSum += term * harmonic;
  }
  const k0 = harmonicSum - (Math.log(x / 2) + EULER_GAMMA) * i0;
  return (1 / (x * k0) - (x / 2) * i1) / i0;
}

/** The product of the uniform expansions of In and Kn (DLMF 10.41.3, 10.41.4), which also holds for n = 0. */
function uniformProduct(order: number, x: number): number {
  const inverseSquare = 1 / (order * order + x * x);
  const t = order * order * inverseSquare;
  const second = (1 + t * (5 * t - 6)) / 8;
  const fourth = (27 + t * (-580 + t * (2170 + t * (1155 * t - 2772)))) / 128;
  return (Math.sqrt(inverseSquare) / 2) * (1 + inverseSquare * (second + inverseSquare * fourth));
}

/** DLMF 10.40.6, stopped before its terms grow again. */
function largeArgumentProduct(order: number, x: number): number {
  const step = 1 / (8 * x * x);
  let sum = 1;
  for (let k = 1, term = 1; k < x && Math.abs(term) > 1e-10; k++) {
    const odd = 2 * k - 1;
    term *= (odd * (odd * odd - 4 * order * order) * step) / k;
    sum += term;
  }
  return sum / (2 * x);
}

/** Im(x)·Km(x) for m = n − 1, n and n + 1. Formed from ratios, it cannot overflow as In alone does. */
export function besselIKProducts(n: number, x: number): [number, number, number] {
  const lowest = Math.max(0, n - 1);
  if (lowest * lowest + x * x > UNIFORM_FROM ** 2) {
    return [uniformProduct(n - 1, x), uniformProduct(n, x), uniformProduct(n + 1, x)];
  }
  if (x > LARGE_ARGUMENT_FROM + n) {
    return [largeArgumentProduct(n - 1, x), largeArgumentProduct(n, x), largeArgumentProduct(n + 1, x)];
  }
  let iRatio = 0;
  for (let m = recurrenceStart(n + 1, x / 2); m > n + 1; m--) iRatio = x / (2 * m + x * iRatio);
  const iRatioAtN = x / (2 * (n + 1) + x * iRatio);
  let kRatioBelow = 0;
  let kRatio = besselKRatio(x);
  for (let m = 1; m <= n; m++) {
    kRatioBelow = kRatio;
    kRatio = (2 * m) / x + 1 / kRatio;
  }
  // The Wronskian gives In·Kn = 1/(x·(In+1/In + Kn+1/Kn)).
  const middle = 1 / (x * (iRatioAtN + kRatio));
  const above = middle * iRatioAtN * kRatio;
  return [n === 0 ? above : (middle * ((2 * n) / x + iRatioAtN)) / kRatioBelow, middle, above];
}
