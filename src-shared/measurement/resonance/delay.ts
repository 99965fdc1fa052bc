import { formatFrequency, formatQuantity, type Hertz, type Seconds } from '../../design/units.ts';
import { complexArray, type ComplexArray } from '../../numerics/complex.ts';
import { sampledMedian } from '../../numerics/statistics.ts';

/** `values` times gain·exp(j·(2π·(f − centre)·delay + phase)): a positive delay takes a cable away. */
export function advanced(
  frequencies: Float64Array,
  values: ComplexArray,
  {
    delay,
    centre = 0,
    phase = 0,
    gain = 1,
  }: { delay: Seconds; centre?: Hertz; phase?: number; gain?: number },
): ComplexArray {
  const turned = complexArray(frequencies.length);
  for (let i = 0; i < frequencies.length; i++) {
    const angle = 2 * Math.PI * (frequencies[i] - centre) * delay + phase;
    const cos = gain * Math.cos(angle);
    const sin = gain * Math.sin(angle);
    turned.re[i] = values.re[i] * cos - values.im[i] * sin;
    turned.im[i] = values.re[i] * sin + values.im[i] * cos;
  }
  return turned;
}

/** a·conj(b), point by point. */
export const timesConjugate = (a: ComplexArray, b: ComplexArray): ComplexArray => ({
  re: a.re.map((re, i) => re * b.re[i] + a.im[i] * b.im[i]),
  im: a.im.map((im, i) => im * b.re[i] - a.re[i] * b.im[i]),
});

/** The mean phase lag between points about `distance` apart, and their mean distance. */
function lagOver(frequencies: Float64Array, { re, im }: ComplexArray, distance: Hertz): [number, Hertz] {
  let [sumRe, sumIm, weights, distances] = [0, 0, 0, 0];
  for (let i = 0, j = 0; i < frequencies.length; i++) {
    while (j < frequencies.length && frequencies[j] - frequencies[i] < 0.75 * distance) j++;
    if (j === frequencies.length) break;
    if (frequencies[j] - frequencies[i] > 1.5 * distance) continue;
    const pairRe = re[i] * re[j] + im[i] * im[j];
    const pairIm = im[i] * re[j] - re[i] * im[j];
    const weight = Math.sqrt(pairRe * pairRe + pairIm * pairIm);
    sumRe += pairRe;
    sumIm += pairIm;
    weights += weight;
    distances += weight * (frequencies[j] - frequencies[i]);
  }
  return weights > 0 ? [Math.atan2(sumIm, sumRe), distances / weights] : [0, distance];
}

const spacingOf = (frequencies: Float64Array): Hertz =>
  sampledMedian(frequencies.length - 1, (i) => frequencies[i + 1] - frequencies[i]);

/** A lag beyond this between neighbours is read as a lead: cables are long, over-corrections short. */
const LONGEST_LAG = 0.85 * 2 * Math.PI;

/** Two metres of cable, there and back. */
const USUAL_DELAY: Seconds = 20e-9;
/** Port extensions overshoot by less than this. */
const LONGEST_LEAD: Seconds = 1e-9;

/** Points Δf apart cannot tell τ from τ + 1/Δf. Says so where a longer cable is as likely as the one found. */
export function delayDoubt(frequencies: Float64Array, delay: Seconds): string | undefined {
  const spacing = spacingOf(frequencies);
  if (1 / spacing > USUAL_DELAY && delay > -LONGEST_LEAD) return undefined;
  return `the points are ${formatFrequency(spacing, 3)} apart, so the cable’s delay may be longer by any multiple of ${formatQuantity(1 / spacing, 'ns', 3)}. The other values do not depend on that.`;
}

/**
 * The delay τ for which `measured` best follows model·exp(−j2πfτ), with no first guess. Neighbouring points
 * give it roughly but without unwrapping; ever more distant pairs then refine what is left.
 */
export function findDelay(frequencies: Float64Array, measured: ComplexArray, model: ComplexArray): Seconds {
  const last = frequencies.length - 1;
  if (last < 1) return 0;
  const product = timesConjugate(measured, model);
  const spacing = spacingOf(frequencies);
  const [lag, over] = lagOver(frequencies, product, spacing);
  let delay = (lag < LONGEST_LAG - 2 * Math.PI ? lag + 2 * Math.PI : lag) / (2 * Math.PI * over);
  for (let distance = 4 * spacing; distance < frequencies[last] - frequencies[0]; distance *= 4) {
    const [rest, apart] = lagOver(frequencies, advanced(frequencies, product, { delay }), distance);
    delay += rest / (2 * Math.PI * apart);
  }
  return delay;
}
