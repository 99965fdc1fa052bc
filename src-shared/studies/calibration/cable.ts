import type { Hertz, Seconds } from '../../design/units.ts';
import { advanced, findDelay, timesConjugate } from '../../measurement/resonance/delay.ts';
import { spanOf, type Samples } from '../../measurement/resonance/samples.ts';
import { complexArray, type ComplexArray } from '../../numerics/complex.ts';
import { dot } from '../../numerics/statistics.ts';

/** A matched line, there and back: exp(level + slope·(f − centre) + j·(phase − 2π·(f − centre)·delay)). */
export interface Cable {
  readonly centre: Hertz;
  /** In nepers, and in nepers per hertz. */
  readonly level: number;
  readonly slope: number;
  readonly phase: number;
  readonly delay: Seconds;
}

const MAX_STEPS = 50;
const SETTLED = 1e-11;

/** `values` as seen through the cable, or with a `direction` of −1, with the cable taken away. */
export function through(
  { centre, level, slope, phase, delay }: Cable,
  frequencies: Float64Array,
  values: ComplexArray,
  direction = 1,
): ComplexArray {
  const seen = complexArray(frequencies.length);
  for (let i = 0; i < frequencies.length; i++) {
    const offset = frequencies[i] - centre;
    const gain = Math.exp(direction * (level + slope * offset));
    const angle = direction * (phase - 2 * Math.PI * offset * delay);
    const [re, im] = [gain * Math.cos(angle), gain * Math.sin(angle)];
    seen.re[i] = values.re[i] * re - values.im[i] * im;
    seen.im[i] = values.re[i] * im + values.im[i] * re;
  }
  return seen;
}

function firstGuess(samples: Samples, model: ComplexArray): Cable {
  const { frequencies, re, im, hasPhase } = samples;
  const { low, high } = spanOf(samples);
  const centre = (low + high) / 2;
  const level =
    Math.log((dot(re, re) + dot(im, im)) / (dot(model.re, model.re) + dot(model.im, model.im))) / 2;
  if (!hasPhase) return { centre, level, slope: 0, phase: 0, delay: 0 };
  const delay = findDelay(frequencies, samples, model);
  const left = timesConjugate(advanced(frequencies, samples, { delay, centre }), model);
  const phase = Math.atan2(dot(left.im, samples.weights), dot(left.re, samples.weights));
  return { centre, level, slope: 0, phase, delay };
}

/**
 * The cable through which `model` looks most like the samples, with no first guess. To first order a change of cable
 * multiplies what is seen by 1 + a + b·u, with a and b complex, so each Gauss–Newton step is a straight-line fit.
 */
export function fitCable(samples: Samples, model: ComplexArray): Cable {
  const { frequencies, re, im, weights } = samples;
  let cable = firstGuess(samples, model);
  const reach = frequencies[frequencies.length - 1] - cable.centre;
  for (let step = 0; step < MAX_STEPS; step++) {
    const seen = through(cable, frequencies, model);
    let [w, wu, wuu, real, realU, imaginary, imaginaryU] = [0, 0, 0, 0, 0, 0, 0];
    for (let i = 0; i < frequencies.length; i++) {
      const u = (frequencies[i] - cable.centre) / reach;
      const count = weights[i] ** 2;
      const power = count * (seen.re[i] ** 2 + seen.im[i] ** 2);
      const along = count * (re[i] * seen.re[i] + im[i] * seen.im[i]) - power;
      const across = count * (im[i] * seen.re[i] - re[i] * seen.im[i]);
      w += power;
      wu += power * u;
      wuu += power * u * u;
      real += along;
      realU += along * u;
      imaginary += across;
      imaginaryU += across * u;
    }
    const line = (sum: number, sumU: number): number[] =>
      [wuu * sum - wu * sumU, w * sumU - wu * sum].map((part) => part / (w * wuu - wu * wu));
    const [[level, slope], [phase, turn]] = [line(real, realU), line(imaginary, imaginaryU)];
    const size = Math.hypot(level, slope, phase, turn);
    if (!(size > SETTLED)) break;
    // A model that is nothing like the trace asks for steps beyond the first order.
    const share = Math.min(1, 0.5 / size);
    cable = {
      centre: cable.centre,
      level: cable.level + share * level,
      slope: cable.slope + (share * slope) / reach,
      phase: cable.phase + share * phase,
      delay: cable.delay - (share * turn) / (2 * Math.PI * reach),
    };
  }
  return cable;
}
