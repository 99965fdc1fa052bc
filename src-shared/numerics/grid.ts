/** `count` evenly spaced values that begin and end exactly on `from` and `to`. */
export function linspace(from: number, to: number, count: number): Float64Array {
  const values = new Float64Array(count);
  for (let i = 1; i < count - 1; i++) values[i] = from + ((to - from) * i) / (count - 1);
  values[count - 1] = to;
  values[0] = from;
  return values;
}

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));
