import { clamp } from '../../src-shared/numerics/grid.ts';
import { NO_EXTENT, valueAt, type Scale } from './scale.ts';
import type { Range, Values } from './types.ts';

export const sampleAt = (values: Values, index: number): number => values[index] ?? NaN;

/** The first index at which ascending `values` reach `target`; their length if they never do. */
export function lowerBound(values: Values, target: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sampleAt(values, middle) < target) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The indices [from, to) of ascending `values` within `range`. */
export function indicesWithin(values: Values, { min, max }: Range): [number, number] {
  let to = lowerBound(values, max);
  while (values[to] === max) to++;
  return [lowerBound(values, min), to];
}

/** The least and greatest finite value among indices [from, to), of those above `floor`. */
export function extentOf(values: Values, floor = -Infinity, from = 0, to = values.length): Range {
  let { min, max } = NO_EXTENT;
  for (let i = from; i < to; i++) {
    const value = sampleAt(values, i);
    if (!(value > floor && value < Infinity)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { min, max };
}

export const unionOf = (ranges: readonly Range[]): Range =>
  ranges.reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }), NO_EXTENT);

/** Linear between samples; NaN beyond the ends and across a break. */
export function interpolate(x: Values, y: Values, at: number): number {
  const after = lowerBound(x, at);
  if (x[after] === at) return sampleAt(y, after);
  if (after === 0 || after === x.length) return NaN;
  const [x0, x1] = [sampleAt(x, after - 1), sampleAt(x, after)];
  const [y0, y1] = [sampleAt(y, after - 1), sampleAt(y, after)];
  return y0 + ((y1 - y0) * (at - x0)) / (x1 - x0);
}

/** The index in [from, to) with the least finite `cost`, or −1. */
export function indexOfLeast(cost: (index: number) => number, from: number, to: number): number {
  let best = -1;
  let least = Infinity;
  for (let i = from; i < to; i++) {
    const value = cost(i);
    if (value < least && value > -Infinity) [best, least] = [i, value];
  }
  return best;
}

/** Appends the indices of the lowest, the highest and the first missing value in [from, to), in order. */
function keepExtremes(y: Values, from: number, to: number, kept: number[]): void {
  let lowest = -1;
  let highest = -1;
  let missing = -1;
  let { min, max } = NO_EXTENT;
  for (let i = from; i < to; i++) {
    const value = sampleAt(y, i);
    if (!Number.isFinite(value)) {
      if (missing < 0) missing = i;
      continue;
    }
    if (value < min) [lowest, min] = [i, value];
    if (value > max) [highest, max] = [i, value];
  }
  for (const index of [lowest, highest, missing].sort((a, b) => a - b)) {
    if (index >= 0 && index !== kept.at(-1)) kept.push(index);
  }
}

/**
 * The samples worth drawing on `columns` pixels: each column's lowest and highest, so that no dip is lost,
 * and one beyond each edge, so that the line leaves the plot in the right direction.
 */
export function thinLine(x: Values, y: Values, scale: Scale, columns: number): number[] {
  const [first, last] = indicesWithin(x, scale);
  const kept = first > 0 ? [first - 1] : [];
  if (last - first <= 2 * columns) {
    for (let i = first; i < last; i++) kept.push(i);
  } else {
    kept.push(first);
    for (let column = 1, from = first + 1; column <= columns; column++) {
      const edge = column === columns ? last - 1 : lowerBound(x, valueAt(scale, column / columns));
      const to = Math.min(last - 1, Math.max(from, edge));
      keepExtremes(y, from, to, kept);
      from = to;
    }
    kept.push(last - 1);
  }
  if (last < x.length) kept.push(last);
  return kept;
}

/**
 * The indices in [from, to) worth drawing of a curve that may loop: each lies a step from the one before. The step
 * starts at `finest` and doubles until at most `most` are left. All beyond one side of the box counts as its edge.
 */
export function thinCurve(
  curve: { readonly x: ArrayLike<number>; readonly y: ArrayLike<number> },
  [from, to]: readonly [number, number],
  box: { readonly x: Range; readonly y: Range },
  finest: number,
  most: number,
): number[] {
  const kept: number[] = [];
  let [lastX, lastY] = [Infinity, Infinity];
  for (let i = from; i < to; i++) {
    const x = clamp(curve.x[i], box.x.min, box.x.max);
    const y = clamp(curve.y[i], box.y.min, box.y.max);
    const distance = Math.abs(x - lastX) + Math.abs(y - lastY);
    if (distance < finest && i < to - 1) continue;
    // A long stride starts from the sample before it, which may be out of sight.
    if (distance > 2 * finest && i > from && kept.at(-1) !== i - 1) kept.push(i - 1);
    if (kept.push(i) > most && finest < box.x.max - box.x.min + box.y.max - box.y.min)
      return thinCurve(curve, [from, to], box, 2 * finest, most);
    lastX = x;
    lastY = y;
  }
  return kept;
}
