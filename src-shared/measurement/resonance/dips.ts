import type { Hertz } from '../../design/units.ts';
import { whiteNoise } from '../../numerics/statistics.ts';
import type { Trace } from '../types.ts';
import { indexFrom } from './samples.ts';

/** A local minimum of |S11| that stands out from the noise: a resonance, perhaps. */
export interface Dip {
  readonly frequency: Hertz;
  /** Full width at half the depth in power: for a lone resonance, its loaded bandwidth. */
  readonly width: Hertz;
  /** |S11| at the bottom, and on the higher of the two shoulders. */
  readonly floor: number;
  readonly shoulder: number;
  /** How far |S11| rises, on the side where it rises less, before it falls below the floor or the sweep ends. */
  readonly depth: number;
}

/** Of the level around it: 0.04 dB. */
const SHALLOWEST = 0.005;
/** Dense sweeps are also searched in averages of this many points, again and again, to see under the noise. */
const COARSENING = 4;
const FEWEST_AVERAGES = 40;

/** Indices of alternate maxima and minima that differ by more than `swing`, from a maximum to a maximum. */
function turningPoints(y: Float64Array, swing: number): number[] {
  const turns: number[] = [];
  let extreme = 0;
  for (let i = 1; i < y.length; i++) {
    const onwards = (y[i] - y[extreme]) * (turns.length % 2 === 0 ? 1 : -1);
    if (onwards < -swing) turns.push(extreme);
    if (onwards > 0 || onwards < -swing) extreme = i;
  }
  return turns.length % 2 === 0 ? [...turns, extreme] : turns;
}

/** For each minimum among alternating heights, the highest point between it and the last lower minimum. */
function shouldersBefore(heights: readonly number[]): number[] {
  const shoulders: number[] = [];
  const lower: { floor: number; shoulder: number }[] = [];
  for (let i = 1; i < heights.length; i += 2) {
    let shoulder = heights[i - 1];
    while (lower.length > 0 && lower[lower.length - 1].floor > heights[i]) {
      shoulder = Math.max(shoulder, lower[lower.length - 1].shoulder);
      lower.pop();
    }
    lower.push({ floor: heights[i], shoulder });
    shoulders.push(shoulder);
  }
  return shoulders;
}

/** Where the curve first reaches `level`, going from `start` in `direction`. */
function crossing(x: Float64Array, y: Float64Array, start: number, direction: number, level: number): Hertz {
  let i = start;
  while (y[i + direction] < level) i += direction;
  const next = i + direction;
  return x[i] + ((x[next] - x[i]) * (level - y[i])) / (y[next] - y[i]);
}

function dipsOf(frequencies: Float64Array, y: Float64Array, swing: number): Dip[] {
  const turns = turningPoints(y, swing);
  const heights = turns.map((i) => y[i]);
  const after = shouldersBefore([...heights].reverse()).reverse();
  return shouldersBefore(heights).flatMap((before, k) => {
    const bottom = turns[2 * k + 1];
    const [floor, rim] = [y[bottom], Math.min(before, after[k])];
    if (rim - floor < SHALLOWEST * rim) return [];
    const halfPower = Math.sqrt((floor ** 2 + rim ** 2) / 2);
    const [low, high] = [-1, 1].map((way) => crossing(frequencies, y, bottom, way, halfPower));
    const shoulder = Math.max(before, after[k]);
    return [{ frequency: frequencies[bottom], width: high - low, floor, shoulder, depth: rim - floor }];
  });
}

const coarser = (values: Float64Array): Float64Array =>
  Float64Array.from({ length: Math.floor(values.length / COARSENING) }, (_, bin) => {
    let sum = 0;
    for (let i = 0; i < COARSENING; i++) sum += values[bin * COARSENING + i];
    return sum / COARSENING;
  });

/** The `limit` deepest dips of a trace, deepest first, in time linear in its length. */
export function findDips(trace: Trace, limit: number): Dip[] {
  let { frequencies, magnitude } = trace;
  let dips: Dip[] = [];
  let noise = Infinity;
  do {
    noise = Math.min(noise, whiteNoise(magnitude));
    // In a short sweep the curve itself passes for noise.
    const largest = magnitude.length < FEWEST_AVERAGES ? Math.max(...magnitude) / 10 : Infinity;
    const swing = Math.min(largest, 2 * Math.sqrt(2 * Math.log(magnitude.length)) * noise);
    const found = dipsOf(frequencies, magnitude, swing)
      .sort((a, b) => b.depth - a.depth)
      .slice(0, limit);
    // Averages give the better view of a dip, as long as they resolve it.
    const resolved = found.filter((dip) => {
      const at = indexFrom(frequencies, dip.frequency);
      return dips.length === 0 || dip.width > 4 * (frequencies[at + 1] - frequencies[at - 1]);
    });
    const same = (a: Dip, b: Dip): boolean =>
      Math.abs(a.frequency - b.frequency) <
      Math.min(Math.max(a.width, b.width) / 2, 4 * Math.min(a.width, b.width));
    dips = [...resolved, ...dips.filter((dip) => !resolved.some((other) => same(dip, other)))];
    [frequencies, magnitude] = [coarser(frequencies), coarser(magnitude)];
  } while (magnitude.length >= FEWEST_AVERAGES);
  return dips.sort((a, b) => b.depth - a.depth).slice(0, limit);
}
