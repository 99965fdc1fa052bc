import { InputError } from '../../design/errors.ts';
import { formatFrequency, formatQuantity, type Ohms } from '../../design/units.ts';
import { complexArray, setComplex, type Complex, type ComplexArray } from '../../numerics/complex.ts';
import { levelOf, lowestSample, magnitudesOf, renormalise } from '../trace.ts';
import type { NoReflection, Trace } from '../types.ts';
import { AmbiguousFileError, lineError, listLines, type ReadContext } from './reading.ts';

export const USUAL_REFERENCE: Ohms = 50;
const HIGHEST_FREQUENCY = 1e13;
const ANTENNA_FREQUENCIES = { low: 1e5, high: 5e11 };
/** Calibration errors lift a passive load's reflection a little above 1; this is 0.5 dB. */
const PASSIVE_LIMIT = 1.06;

/** A sweep in the file's order, with the line of each point. */
export interface Samples {
  readonly lines: readonly number[];
  readonly frequencies: readonly number[];
  readonly reference: Ohms;
}

export interface ReflectionSamples extends Samples {
  /** "S11" */
  readonly name: string;
  readonly values: { readonly s11: readonly Complex[] } | { readonly magnitude: readonly number[] };
  readonly references?: readonly Complex[];
}

/** The indices of the points by rising frequency. */
function risingOrder({ lines, frequencies }: Samples, context: ReadContext): number[] {
  if (frequencies.length === 0) throw new InputError('the file holds no data points');
  frequencies.forEach((frequency, i) => {
    if (frequency < 0) throw lineError(lines[i], 'the frequency is negative');
    if (!(frequency <= HIGHEST_FREQUENCY))
      throw new AmbiguousFileError(
        'frequencyUnit',
        `line ${lines[i]}: the frequency is above 10 THz, so its unit must be wrong`,
      );
  });
  const order = frequencies.map((_, i) => i);
  const fall = frequencies.findIndex((frequency, i) => i > 0 && frequency < frequencies[i - 1]);
  if (fall >= 0) {
    order.sort((a, b) => frequencies[a] - frequencies[b]);
    context.warn(
      'unsorted',
      `The frequencies are not in rising order (line ${lines[fall]}); they were sorted.`,
    );
  }
  const repeats = order.filter((index, i) => i > 0 && frequencies[index] === frequencies[order[i - 1]]);
  if (repeats.length > 0) {
    const where = listLines(repeats.map((index) => lines[index]));
    context.warn('repeated', `Frequencies are repeated (${where}); every sample was kept.`);
  }
  return order;
}

const pick = (values: readonly number[], order: readonly number[]): Float64Array =>
  Float64Array.from(order.map((index) => values[index]));

function pickComplex(values: readonly Complex[], order: readonly number[]): ComplexArray {
  const picked = complexArray(order.length);
  order.forEach((index, i) => setComplex(picked, i, values[index]));
  return picked;
}

/** What an instrument wrote in place of a parameter that it did not measure, if that is all the trace holds. */
function fillerOf({ magnitude, s11 }: Trace): string | undefined {
  if (magnitude.every((value) => value === 0)) return '0';
  if (magnitude.every((value) => value < 1.01e-9)) return `${Math.round(levelOf(magnitude[0]))} dB`;
  const unity = s11
    ? s11.re.every((real, i) => real === 1 && s11.im[i] === 0)
    : magnitude.every((value) => value === 1);
  return unity ? '1 + 0j' : undefined;
}

/** Scalar instruments fill the phase with zeros, and no antenna's stays there over a sweep. */
function withoutFalsePhase(trace: Trace, context: ReadContext): Trace {
  const { s11 } = trace;
  if (!s11 || s11.im.length <= 20 || s11.im.some((im, i) => im !== 0 || s11.re[i] < 0)) return trace;
  context.warn('phase-unused', 'The phase is 0 at every point, so the trace was read as magnitude only.');
  return { ...trace, s11: null };
}

function warnOfReference(trace: Trace, context: ReadContext): void {
  const usual = renormalise(trace, USUAL_REFERENCE);
  if (usual === trace) return;
  const ohms = formatQuantity(trace.reference, 'Ω');
  const own = trace.references ? `which is given point by point and starts at ${ohms}` : ohms;
  const dip = usual
    ? ` In 50 Ω the lowest sample is at ${formatFrequency(lowestSample(usual).frequency)}.`
    : '';
  context.warn('reference', `The dip is given in the file's own reference impedance, ${own}.${dip}`);
}

export function withoutReflection(samples: Samples, reason: string, context: ReadContext): NoReflection {
  const frequencies = pick(samples.frequencies, risingOrder(samples, context));
  return { kind: 'no-reflection', frequencies, reference: samples.reference, reason };
}

/** Sorts and checks the samples of any reader. */
export function finishTrace(samples: ReflectionSamples, context: ReadContext): Trace | NoReflection {
  const { name, values, reference } = samples;
  const order = risingOrder(samples, context);
  const frequencies = pick(samples.frequencies, order);
  const held = 's11' in values ? pickComplex(values.s11, order) : pick(values.magnitude, order);
  const [s11, magnitude] = held instanceof Float64Array ? [null, held] : [held, magnitudesOf(held)];
  const wrong = magnitude.findIndex((value) => !(value >= 0 && value < 1e6));
  if (wrong >= 0) throw lineError(samples.lines[order[wrong]], `the value is not a possible ${name}`);
  const listed = samples.references ?? [];
  const references = listed.some(({ re, im }) => re !== reference || im !== 0)
    ? pickComplex(listed, order)
    : null;
  const trace: Trace = { kind: 'trace', frequencies, magnitude, s11, reference, references };

  const filler = fillerOf(trace);
  if (filler) {
    const reason = `${name} was not measured: it is ${filler} at every point, which is filler.`;
    return { kind: 'no-reflection', frequencies, reference, reason };
  }
  const highest = magnitude.reduce((a, b) => Math.max(a, b));
  if (highest > PASSIVE_LIMIT) {
    const level = levelOf(highest).toFixed(1);
    context.warn(
      'not-passive',
      `|${name}| reaches +${level} dB, which no antenna gives: check the calibration and the format of the values.`,
    );
  }
  const last = frequencies[frequencies.length - 1];
  if (last < ANTENNA_FREQUENCIES.low || last > ANTENNA_FREQUENCIES.high) {
    const message = `The sweep ends at ${formatFrequency(last, 4)}, far from any patch antenna: check the unit of the frequencies.`;
    context.warn('unlikely-unit', message, 'frequencyUnit');
  }
  const checked = withoutFalsePhase(trace, context);
  warnOfReference(checked, context);
  return checked;
}
