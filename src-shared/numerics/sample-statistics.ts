/** Count, mean and sum of squared deviations of a series, from which the series itself can be forgotten. */
export interface Moments {
  readonly count: number;
  readonly mean: number;
  readonly squares: number;
}

export const NO_MOMENTS: Moments = { count: 0, mean: 0, squares: 0 };

/** The moments of two series joined, without the cancellation of Σx² − n·mean². */
export function mergeMoments(a: Moments, b: Moments): Moments {
  if (a.count === 0 || b.count === 0) return a.count === 0 ? b : a;
  const count = a.count + b.count;
  const step = b.mean - a.mean;
  return {
    count,
    mean: a.mean + (step * b.count) / count,
    squares: a.squares + b.squares + (step * step * a.count * b.count) / count,
  };
}

export const addToMoments = (moments: Moments, value: number): Moments =>
  mergeMoments(moments, { count: 1, mean: value, squares: 0 });

export const standardDeviation = ({ count, squares }: Moments): number =>
  count > 1 ? Math.sqrt(squares / (count - 1)) : 0;

const Z_95 = 1.959963984540054;

/** Wilson's 95 % interval for a proportion, which keeps a width at 0 and at 100 %. */
export function wilsonInterval(successes: number, trials: number): [number, number] {
  const z2 = Z_95 ** 2;
  const centre = (successes + z2 / 2) / (trials + z2);
  const half = (Z_95 * Math.sqrt((successes * (trials - successes)) / trials + z2 / 4)) / (trials + z2);
  return [successes === 0 ? 0 : centre - half, successes === trials ? 1 : centre + half];
}

/** The value below which `fraction` of an ascending list lies, interpolated between neighbours. */
export function quantile(sorted: ArrayLike<number>, fraction: number): number {
  const place = fraction * (sorted.length - 1);
  const below = sorted[Math.floor(place)];
  return below + (place % 1) * (sorted[Math.ceil(place)] - below);
}
