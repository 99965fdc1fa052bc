import type { Hertz, Seconds } from '../../design/units.ts';
import { complexArray, type ComplexArray } from '../../numerics/complex.ts';
import { errorAxes, leastSquares } from '../../numerics/least-squares.ts';
import { correlationLength, dot } from '../../numerics/statistics.ts';
import { advanced, findDelay, timesConjugate } from './delay.ts';
import { differences, picked, scatterOf, spanOf, thinned, type Samples, type Scatter } from './samples.ts';

/**
 * One resonance's factor of the reflection, (g + j(x − skew))/(1 + jx) with x = Q·(f/fL − fL/f), Q = fL/width:
 * a circle through 1, of diameter |1 − g + j·skew|. An over-coupled resonance has g < 0.
 */
export interface Pole {
  readonly frequency: Hertz;
  readonly width: Hertz;
  readonly g: number;
  readonly skew: number;
}

/** Resonances behind a line: gain·(1 + slope·(f − centre))·exp(j(phase − 2π(f − centre)·delay))·Π poles. */
export interface Circles {
  readonly poles: readonly Pole[];
  readonly centre: Hertz;
  readonly gain: number;
  readonly slope: number;
  readonly phase: number;
  readonly delay: Seconds;
}

export interface CircleFit {
  readonly circles: Circles;
  readonly samples: Samples;
  readonly scatter: Scatter;
  /** The fit's unknowns, their one-σ displacements, and what they stand for. */
  readonly x: readonly number[];
  readonly axes: readonly (readonly number[])[];
  readonly decode: (x: readonly number[]) => Circles;
}

const SAMPLES_PER_POLE = 400;
/** Enough to find the delay and to judge the scatter. */
const PICKED = 5000;
const STEP = 1e-6;

export function reflectionOf(circles: Circles, frequencies: Float64Array, hasPhase: boolean): ComplexArray {
  const { poles, centre, gain, slope, phase, delay } = circles;
  const values = complexArray(frequencies.length);
  for (let i = 0; i < frequencies.length; i++) {
    let re = gain * (1 + slope * (frequencies[i] - centre));
    let im = 0;
    for (const { frequency, width, g, skew } of poles) {
      const x = ((frequencies[i] - frequency) * (1 + frequency / frequencies[i])) / width;
      const factorRe = (g + x * (x - skew)) / (1 + x * x);
      const factorIm = (x - skew - g * x) / (1 + x * x);
      const nextRe = re * factorRe - im * factorIm;
      im = re * factorIm + im * factorRe;
      re = nextRe;
    }
    values.re[i] = hasPhase ? re : Math.sqrt(re * re + im * im);
    values.im[i] = hasPhase ? im : 0;
  }
  return hasPhase ? advanced(frequencies, values, { delay: -delay, centre, phase }) : values;
}

function solve(
  samples: Samples,
  averaged: Samples,
  decode: CircleFit['decode'],
  start: number[],
  bounds: { lower: number[]; upper?: number[] },
): CircleFit {
  const residualsOn = (on: Samples, circles: Circles): Float64Array =>
    differences(on, reflectionOf(circles, on.frequencies, on.hasPhase));
  const { x, residuals, cost, jacobian } = leastSquares({
    residuals: (unknowns) => residualsOn(averaged, decode(unknowns)),
    start,
    ...bounds,
    steps: start.map(() => STEP),
    tolerance: 1e-6,
    maxIterations: 40,
  });
  const variance = (cost / Math.max(1, residuals.length - x.length)) * correlationLength(residuals);
  const circles = decode(x);
  const some = picked(samples, PICKED);
  const scatter = scatterOf(some, residualsOn(some, circles));
  return { circles, samples, scatter, x, axes: errorAxes(jacobian, variance), decode };
}

/** Unknowns are moves from the first guess, in its own widths, so that all are near 1 in size. */
const movedPole = (guess: Pole, shift: number, widening: number, g: number, skew: number): Pole => ({
  frequency: guess.frequency + shift * guess.width,
  width: guess.width * Math.exp(widening),
  g,
  skew,
});

/** Fits |S11| alone. That shows only g², so every pole comes out under-coupled. */
export function fitMagnitudes(samples: Samples, guesses: readonly Pole[], gain: number): CircleFit {
  const { low, high } = spanOf(samples);
  // Only neighbours skew a circle enough to be told from a slope in the loss.
  const each = guesses.length > 1 ? 4 : 3;
  const decode = (x: readonly number[]): Circles => ({
    poles: guesses.map((guess, k) => {
      const [shift, widening, gSquared, skew = 0] = x.slice(2 + each * k, 2 + each * (k + 1));
      return movedPole(guess, shift, widening, Math.sqrt(Math.max(0, gSquared)), skew);
    }),
    centre: (low + high) / 2,
    gain: x[0],
    slope: x[1] / (high - low),
    phase: 0,
    delay: 0,
  });
  const start = [gain, 0, ...guesses.flatMap(({ g }) => [0, 0, g * g, 0].slice(0, each))];
  const lower = [0, -2, ...guesses.flatMap(() => [-Infinity, -5, 0, -Infinity].slice(0, each))];
  return solve(samples, thinned(samples, SAMPLES_PER_POLE * guesses.length), decode, start, { lower });
}

function fitFrom(samples: Samples, guess: Circles): CircleFit {
  const { frequencies } = samples;
  const { low, high } = spanOf(samples);
  const { centre } = guess;
  const some = picked(samples, PICKED);
  const bare = reflectionOf({ ...guess, phase: 0, delay: 0 }, some.frequencies, true);
  const delay = findDelay(some.frequencies, some, bare);
  const { re, im } = timesConjugate(advanced(some.frequencies, some, { delay, centre }), bare);
  const phase = Math.atan2(dot(im, some.weights), dot(re, some.weights));
  // Averaging would shrink a trace that the cable winds round, so its delay comes off first.
  const unwound = { ...samples, ...advanced(frequencies, samples, { delay, centre }) };
  // A loss in dB is flat in an attenuator, grows as √f in a cable's metal, and as f in its dielectric.
  const steepest = Math.min(0, Math.log(guess.gain)) / centre;
  const decodeWith =
    (known: Seconds): CircleFit['decode'] =>
    (x) => ({
      poles: guess.poles.map((pole, k) =>
        movedPole(pole, x[4 + 4 * k], x[5 + 4 * k], x[6 + 4 * k], x[7 + 4 * k]),
      ),
      centre,
      gain: x[0],
      slope: x[3] * steepest,
      phase: x[1],
      delay: known + x[2] / (high - low),
    });
  const start = [guess.gain, phase, 0, 0, ...guess.poles.flatMap(({ g, skew }) => [0, 0, g, skew])];
  const fit = solve(unwound, thinned(unwound, SAMPLES_PER_POLE * guess.poles.length), decodeWith(0), start, {
    lower: start.map(() => -Infinity).with(3, 0),
    upper: start.map(() => Infinity).with(3, 1),
  });
  const decode = decodeWith(delay);
  return { ...fit, samples, decode, circles: decode(fit.x) };
}

/** Fits S11 with its phase, from a fit of its magnitude, trying each resonance under- and over-coupled. */
export function fitCircles(samples: Samples, guess: Circles): CircleFit {
  let best = fitFrom(samples, guess);
  let poles = guess.poles;
  for (const [k, pole] of guess.poles.entries()) {
    const flipped = poles.with(k, { ...pole, g: -pole.g });
    const fit = fitFrom(samples, { ...guess, poles: flipped });
    if (fit.scatter.rms < best.scatter.rms) [best, poles] = [fit, flipped];
  }
  return best;
}
