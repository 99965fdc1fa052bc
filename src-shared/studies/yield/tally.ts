import { mergeMoments, NO_MOMENTS, type Moments } from '../../numerics/sample-statistics.ts';
import type { YieldPlan } from './plan-schema.ts';

/** Samples without a result, and why the first of them has none. */
export interface Rejects {
  count: number;
  example: string;
}

/** All that is kept of a run of samples. Its size does not grow with their number. */
export interface Tally {
  /** By bin of the resonance. */
  passed: number[];
  failed: number[];
  impossible: Rejects;
  unsolved: Rejects;
  /** Samples closer to the limit than the response surface's error. */
  doubtful: number;
  resonance: Moments;
  lowest: number;
  highest: number;
  /** S11 in dB at the envelope's frequencies, for the study's first samples only. */
  curves: Float64Array[];
}

export const emptyTally = ({ bins }: YieldPlan): Tally => ({
  passed: new Array<number>(bins.count).fill(0),
  failed: new Array<number>(bins.count).fill(0),
  impossible: { count: 0, example: '' },
  unsolved: { count: 0, example: '' },
  doubtful: 0,
  resonance: NO_MOMENTS,
  lowest: Infinity,
  highest: -Infinity,
  curves: [],
});

const mergeRejects = (a: Rejects, b: Rejects): Rejects => ({
  count: a.count + b.count,
  example: a.example || b.example,
});

/** `b` follows `a`. Rounding depends on the order, so chunks are merged in theirs. */
export const mergeTallies = (a: Tally, b: Tally): Tally => ({
  passed: a.passed.map((count, bin) => count + b.passed[bin]),
  failed: a.failed.map((count, bin) => count + b.failed[bin]),
  impossible: mergeRejects(a.impossible, b.impossible),
  unsolved: mergeRejects(a.unsolved, b.unsolved),
  doubtful: a.doubtful + b.doubtful,
  resonance: mergeMoments(a.resonance, b.resonance),
  lowest: Math.min(a.lowest, b.lowest),
  highest: Math.max(a.highest, b.highest),
  curves: b.curves.length > 0 ? [...a.curves, ...b.curves] : a.curves,
});
