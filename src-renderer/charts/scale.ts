import { clamp } from '../../src-shared/numerics/grid.ts';
import { niceStep, unitOf } from './axis.ts';
import type { Axis, Range } from './types.ts';

/** What the user has set on an axis, in SI. An end left out is automatic. */
export interface ScaleSetting {
  readonly min?: number;
  readonly max?: number;
  readonly log?: boolean;
}

/** The values that an axis shows, in SI. */
export interface Scale extends Range {
  readonly log: boolean;
}

export const NO_EXTENT: Range = { min: Infinity, max: -Infinity };

/** Zooming stops before neighbouring pixels become the same double, and before anything overflows. */
const NARROWEST = 1e-9;
const SMALLEST = 1e-18;
const LARGEST = 1e35;

export const isUsable = ({ min, max }: Range): boolean =>
  max - min > NARROWEST * Math.max(Math.abs(min), Math.abs(max), SMALLEST) && max - min < LARGEST;

/** Where `value` lies, from 0 at the scale's low end to 1 at its high end. */
export const fractionOf = ({ min, max, log }: Scale, value: number): number =>
  log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);

export const valueAt = ({ min, max, log }: Scale, fraction: number): number =>
  log ? min * (max / min) ** fraction : min + (max - min) * fraction;

/** The part of `scale` between two fractions, which may lie outside 0…1. */
export function partOf(scale: Scale, from: number, to: number): Scale {
  const part = { min: valueAt(scale, from), max: valueAt(scale, to), log: scale.log };
  return isUsable(part) && (!part.log || part.min > SMALLEST) ? part : scale;
}

/** Magnifies by `factor`, keeping the value at the fraction `anchor` in its place. */
export const zoomed = (scale: Scale, factor: number, anchor = 0.5): Scale =>
  partOf(scale, anchor - anchor / factor, anchor + (1 - anchor) / factor);

export const panned = (scale: Scale, fraction: number): Scale => partOf(scale, fraction, 1 + fraction);

/** The same width, moved up where it reached below zero. */
export const aboveZero = (scale: Scale): Scale =>
  scale.min < 0 ? { ...scale, min: 0, max: scale.max - scale.min } : scale;

/** A thousandth of the scale's width around `value`. */
export const resolutionAt = (scale: Scale, value: number): number =>
  (scale.log ? Math.abs(value) : scale.max - scale.min) / 1000;

function roundedOutwards({ min, max }: Range, size: number, log: boolean): Range {
  if (log) {
    const decade = (value: number, round: (x: number) => number): number =>
      size * 10 ** round(Math.log10(value / size));
    return max / min < 10 ? { min, max } : { min: decade(min, Math.floor), max: decade(max, Math.ceil) };
  }
  const step = size * niceStep((max - min) / size / 8);
  // Adding 0 turns −0 into 0.
  return { min: step * Math.floor(min / step + 1e-9), max: step * Math.ceil(max / step - 1e-9) + 0 };
}

/** The user's ends first, then the axis's own, then the data's `extent`, rounded to whole ticks if asked. */
export function resolveScale(axis: Axis, extent: Range, setting: ScaleSetting, round: boolean): Scale {
  const log = setting.log === true;
  const { size } = unitOf(axis);
  const allowed = (value: number | undefined): value is number =>
    value !== undefined && Number.isFinite(value) && (!log || value > SMALLEST);
  const { min: floor = -Infinity, max: ceiling = Infinity } = axis.within ?? {};
  const seen = [extent.min, extent.max, ...(axis.include ?? []), axis.min, axis.max]
    .filter(allowed)
    .map((value) => clamp(value, floor, ceiling));
  let data = seen.length
    ? { min: Math.min(...seen), max: Math.max(...seen) }
    : { min: log ? size : 0, max: 10 * size };
  if (!isUsable(data)) {
    const margin = Math.abs(data.min) > SMALLEST ? Math.abs(data.min) / 100 : size;
    data = { min: data.min - margin, max: data.max + margin };
  }
  if (axis.categories) data = { min: -0.5, max: Math.max(1, axis.categories.length) - 0.5 };
  else if (round) data = roundedOutwards(data, size, log);

  const min = [setting.min, axis.min].find(allowed) ?? data.min;
  const max = [setting.max, axis.max].find(allowed) ?? data.max;
  if (isUsable({ min, max })) return { min, max, log };
  // One fixed end has passed the other: the automatic end gives way.
  const width = Math.max(data.max - data.min, Math.abs(min) / 100, Math.abs(max) / 100);
  return allowed(setting.max) && !allowed(setting.min)
    ? { min: log ? max / 10 : max - width, max, log }
    : { min, max: log ? min * 10 : min + width, log };
}

/** Widens one of two scales about its centre until a unit is equally long on both. */
export function withEqualAspect(x: Scale, y: Scale, width: number, height: number): [Scale, Scale] {
  const excess = (x.max - x.min) / width / ((y.max - y.min) / height);
  return excess > 1 ? [x, zoomed(y, 1 / excess)] : [zoomed(x, excess), y];
}

/** Why typed ends make no scale, or undefined if they do. */
export function scaleProblem({ min, max, log }: ScaleSetting): string | undefined {
  const ends = [min, max].filter((end) => end !== undefined);
  if (ends.some((end) => Math.abs(end) > LARGEST / 100)) return 'Too large to draw';
  if (log && ends.some((end) => end <= SMALLEST)) return 'A logarithmic scale must lie above zero';
  if (min === undefined || max === undefined || isUsable({ min, max })) return undefined;
  return min < max ? 'The ends are too close together' : 'Must be below the other end';
}
