import type { Hertz } from '../../design/units.ts';
import { leastSquares, type LeastSquaresFit } from '../../numerics/least-squares.ts';
import { dot } from '../../numerics/statistics.ts';
import type { Dip } from './dips.ts';
import { reflectionOf, type CircleFit } from './q-circle.ts';
import { differences, spanOf, thinned } from './samples.ts';

/** Ripple this deep would take reflections of −12 dB or more along the cable. */
const DEEP = 0.4;

export const isDeep = (dip: Dip): boolean => dip.depth > DEEP * dip.shoulder && dip.depth > DEEP / 2;

/** Shallow enough to be ripple, but also what a poor match, a lossy cable or a narrow sweep leaves of a resonance. */
export const isMarked = ({ depth, floor }: Dip): boolean => depth > 0.15 * (floor + depth) && depth > 0.05;

/** The other dips within `reach` that are not much shallower. */
export const peersOf = (dip: Dip, all: readonly Dip[], reach: Hertz): Dip[] =>
  all.filter(
    (other) =>
      other !== dip && other.depth > 0.3 * dip.depth && Math.abs(other.frequency - dip.frequency) < reach,
  );

/** Ripple and smoothed noise come as rows of like dips, about two widths apart. Resonances stand alone. */
export const standsInRow = (dip: Dip, all: readonly Dip[]): boolean =>
  peersOf(dip, all, 5 * dip.width).length >= (isDeep(dip) ? 4 : 2);

/** Whether a dip is no more striking than a nearby one that proved to be ripple or noise. */
export const resembles = (dip: Dip, rejected: Dip): boolean =>
  rejected.depth > 0.3 * dip.depth &&
  Math.abs(Math.log(rejected.width / dip.width)) < Math.log(isDeep(dip) ? 2 : 6) &&
  Math.abs(rejected.frequency - dip.frequency) < (isDeep(dip) ? 5 : 30) * Math.max(dip.width, rejected.width);

/** Whether two reflections beating along a cable, |a + b·exp(j2πf/period)|, explain a dip better than the fit. */
export function fitsAsRipple(dip: Dip, fit: CircleFit): boolean {
  const samples = thinned(fit.samples, 400);
  const { frequencies, re, weights } = samples;
  const { low, high } = spanOf(samples);
  const fitFrom = (firstRate: number): LeastSquaresFit =>
    leastSquares({
      residuals: ([a, b, slope, shift, rate]) =>
        frequencies.map((frequency, i) => {
          const u = (frequency - dip.frequency) / dip.width;
          const power = a * a + b * b - 2 * a * b * Math.cos(Math.PI * rate * (u - shift));
          return (re[i] - Math.sqrt(Math.max(0, power)) * (1 + slope * u)) * weights[i];
        }),
      start: [
        dot(re, weights) /
          dot(
            weights,
            weights.map(() => 1),
          ),
        dip.depth / 2,
        0,
        0,
        firstRate,
      ],
      steps: [1e-6, 1e-6, 1e-6, 1e-6, 1e-6],
      tolerance: 1e-4,
      maxIterations: 20,
    });
  // Noise can misjudge the dip's width, and so the period, by a factor of two or more.
  const ripple = [1, 0.7, 0.5, 0.3, 1.5].map(fitFrom).reduce((a, b) => (b.cost < a.cost ? b : a));
  const periods = (ripple.x[4] * (high - low)) / (2 * dip.width);
  const resonant = differences(samples, reflectionOf(fit.circles, frequencies, false));
  const close =
    periods > (isDeep(dip) ? 2.8 : 1.8) && ripple.cost < (0.03 * dip.depth) ** 2 * dot(weights, weights);
  return close || (periods > (isDeep(dip) ? 1.8 : 0.9) && ripple.cost < dot(resonant, resonant));
}
