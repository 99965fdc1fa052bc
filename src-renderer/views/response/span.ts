import type { Analysis } from '../../../src-shared/antenna/analysis.ts';
import type { Band, Hertz } from '../../../src-shared/design/units.ts';
import { clamp } from '../../../src-shared/numerics/grid.ts';
import { niceStep } from '../../charts/axis.ts';
import type { ScaleSetting } from '../../charts/scale.ts';

/** A target or a measured dip further than this factor from the design is left out of sight. */
const NEAR = 1.35;
/** The span stays while it shows all of the needed band but this share at each end, and is no wider than this. */
const SLACK = 0.3;
const WIDEST = 2.2;

const widthOf = ({ low, high }: Band): Hertz => high - low;

const widened = (band: Band, share: number): Band => ({
  low: band.low - share * widthOf(band),
  high: band.high + share * widthOf(band),
});

const union = (bands: readonly Band[]): Band => ({
  low: Math.min(...bands.map(({ low }) => low)),
  high: Math.max(...bands.map(({ high }) => high)),
});

/** Two and a half unloaded bandwidths either side of the resonance and its dip. */
export function bandRound({ resonance, q, match }: Pick<Analysis, 'resonance' | 'q' | 'match'>): Band {
  const margin = resonance * clamp(2.5 / q.total, 0.001, 0.3);
  const dip = match?.frequency ?? resonance;
  return { low: Math.min(resonance, dip) - margin, high: Math.max(resonance, dip) + margin };
}

export const overlaps = (a: Band, b: Band): boolean => a.low <= b.high && b.low <= a.high;

/**
 * The frequencies to show: the band round each resonance, and the `marks` (target, measured dips) near the first.
 * The `previous` span is kept while it still serves, so that under a slider the dip moves and the axis does not.
 */
export function automaticSpan(resonances: readonly Band[], marks: readonly Band[], previous?: Band): Band {
  const [own] = resonances;
  const near = marks.filter((mark) => mark.low > own.low / NEAR && mark.high < own.high * NEAR);
  const needed = union([...resonances.map((band) => widened(band, -SLACK)), ...near]);
  const margin = SLACK * widthOf(own);
  const wanted = union([
    ...resonances,
    ...near.map(({ low, high }) => ({ low: low - margin, high: high + margin })),
  ]);
  const serves = previous && previous.low < needed.low && previous.high > needed.high;
  if (serves && widthOf(previous) < WIDEST * widthOf(wanted)) return previous;
  const step = niceStep(widthOf(wanted) / 30);
  return {
    low: step * Math.floor(wanted.low / step) || wanted.low,
    high: step * Math.ceil(wanted.high / step),
  };
}

/** The automatic span with the ends that the user has set. An automatic end gives way to a set one. */
export function shownSpan(automatic: Band, { min, max }: ScaleSetting): Band {
  const [low, high] = [min ?? automatic.low, max ?? automatic.high];
  if (low < high) return { low, high };
  return min === undefined
    ? { low: high - widthOf(automatic), high }
    : { low, high: low + widthOf(automatic) };
}

/** The part of `band` within `range`, or undefined if there is none. */
export function within(band: Band, range: Band): Band | undefined {
  const [low, high] = [Math.max(band.low, range.low), Math.min(band.high, range.high)];
  return low < high ? { low, high } : undefined;
}
