import type { Band, Hertz } from '../../design/units.ts';
import type { ComplexArray } from '../../numerics/complex.ts';
import { whiteNoise } from '../../numerics/statistics.ts';
import type { Trace } from '../types.ts';

/** A stretch of a trace to fit. Without phase, `re` is the magnitude and `im` is zero. */
export interface Samples extends ComplexArray {
  readonly frequencies: Float64Array;
  readonly hasPhase: boolean;
  /** The square root of the number of measured points behind each sample. */
  readonly weights: Float64Array;
}

/** The index of the first frequency that is at least `frequency`. */
export function indexFrom(frequencies: Float64Array, frequency: Hertz): number {
  let [low, high] = [0, frequencies.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (frequencies[middle] < frequency) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const withoutPhase = (trace: Trace): Trace => ({ ...trace, s11: null });

export function samplesIn({ frequencies, magnitude, s11 }: Trace, band: Band): Samples {
  const from = indexFrom(frequencies, Math.max(band.low, Number.MIN_VALUE));
  const to = Math.max(from, indexFrom(frequencies, band.high * (1 + 1e-12)));
  return {
    frequencies: frequencies.subarray(from, to),
    hasPhase: s11 !== null,
    re: (s11?.re ?? magnitude).subarray(from, to),
    im: s11?.im.subarray(from, to) ?? new Float64Array(to - from),
    weights: new Float64Array(to - from).fill(1),
  };
}

export const spanOf = ({ frequencies }: Pick<Samples, 'frequencies'>): Band => ({
  low: frequencies[0],
  high: frequencies[frequencies.length - 1],
});

/** Averages neighbours into at most `count` samples, so that a dense sweep fits as fast as an ordinary one. */
export function thinned(samples: Samples, count: number): Samples {
  const { frequencies, re, im } = samples;
  if (frequencies.length <= count) return samples;
  const { low, high } = spanOf(samples);
  const bins = Array.from({ length: count }, () => ({ points: 0, frequency: 0, re: 0, im: 0 }));
  frequencies.forEach((frequency, i) => {
    const bin = bins[Math.min(count - 1, Math.floor((count * (frequency - low)) / (high - low)))];
    bin.points++;
    bin.frequency += frequency;
    bin.re += re[i];
    bin.im += im[i];
  });
  const filled = bins.filter(({ points }) => points > 0);
  return {
    frequencies: Float64Array.from(filled, (bin) => bin.frequency / bin.points),
    hasPhase: samples.hasPhase,
    re: Float64Array.from(filled, (bin) => bin.re / bin.points),
    im: Float64Array.from(filled, (bin) => bin.im / bin.points),
    weights: Float64Array.from(filled, (bin) => Math.sqrt(bin.points)),
  };
}

/** At most `count` of the samples as they are, evenly spread: unlike averages, they keep their noise and their phase. */
export function picked(samples: Samples, count: number): Samples {
  const stride = Math.ceil(samples.re.length / count);
  if (stride <= 1) return samples;
  const pick = (values: Float64Array): Float64Array =>
    new Float64Array(Math.ceil(values.length / stride)).map((_, i) => values[i * stride]);
  const { frequencies, re, im, weights, hasPhase } = samples;
  return { frequencies: pick(frequencies), re: pick(re), im: pick(im), weights: pick(weights), hasPhase };
}

/** Weighted differences from a model: the real parts and then, with phase, the imaginary parts. */
export function differences({ re, im, weights, hasPhase }: Samples, model: ComplexArray): Float64Array {
  const count = re.length;
  const residuals = new Float64Array(hasPhase ? 2 * count : count);
  for (let i = 0; i < count; i++) {
    residuals[i] = (re[i] - model.re[i]) * weights[i];
    if (hasPhase) residuals[count + i] = (im[i] - model.im[i]) * weights[i];
  }
  return residuals;
}

export interface Scatter {
  /** Root mean square of |measured − model| over the measured points. */
  readonly rms: number;
  /** The part of it that changes from point to point. */
  readonly noise: number;
  /** The part that noise does not explain. */
  readonly misfit: number;
}

/** Splits the `differences` on samples that have not been thinned. */
export function scatterOf(samples: Samples, residuals: Float64Array): Scatter {
  const rms = Math.sqrt(residuals.reduce((sum, r) => sum + r * r, 0) / samples.re.length);
  const noise = Math.min(rms, whiteNoise(residuals) * (samples.hasPhase ? Math.SQRT2 : 1));
  // The noise is itself an estimate: allow it two standard errors.
  const allowed = noise * (1 + 3 / Math.sqrt(residuals.length));
  return { rms, noise, misfit: Math.sqrt(Math.max(0, rms ** 2 - allowed ** 2)) };
}
