export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export const rootMeanSquare = (values: ArrayLike<number>): number =>
  values.length === 0 ? 0 : Math.sqrt(dot(values, values) / values.length);

/** The median of at most about 2000 evenly spread samples of a long list; 0 for an empty one. */
export function sampledMedian(count: number, valueAt: (index: number) => number): number {
  if (count <= 0) return 0;
  const stride = Math.ceil(count / 2000);
  const samples = Float64Array.from({ length: Math.ceil(count / stride) }, (_, i) => valueAt(i * stride));
  return samples.sort()[samples.length >> 1];
}

/**
 * Standard deviation of white noise on a smooth curve, from the median of its fourth differences:
 * their variance is 70σ², and a normal variable's median size is 0.6745σ.
 */
export function whiteNoise(y: ArrayLike<number>): number {
  const difference = (i: number): number =>
    Math.abs(y[i] - 4 * y[i + 1] + 6 * y[i + 2] - 4 * y[i + 3] + y[i + 4]);
  return sampledMedian(y.length - 4, difference) / (0.6745 * Math.sqrt(70));
}

/**
 * How many neighbouring residuals count as one: 1 + 2·Σρk, summed while the autocorrelation ρk stands out
 * from chance. Variances found as if the residuals were independent are too small by this factor.
 */
export function correlationLength(residuals: Float64Array): number {
  const total = dot(residuals, residuals);
  const chance = 2.5 / Math.sqrt(residuals.length);
  let length = 1;
  for (let lag = 1; lag < residuals.length / 2; lag++) {
    const correlation = dot(residuals.subarray(lag), residuals) / total;
    if (!(correlation > chance)) break;
    length += 2 * correlation;
  }
  return length;
}
