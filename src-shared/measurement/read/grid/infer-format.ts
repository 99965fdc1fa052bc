import { formatNumber } from '../../../design/units.ts';
import { sampledMedian } from '../../../numerics/statistics.ts';
import type { ValueFormat } from '../../types.ts';
import { AmbiguousFileError, type ReadContext } from '../reading.ts';
import { FORMAT_NAMES } from '../values.ts';
import type { Meaning } from './meaning.ts';

/** A column's name and numbers. */
export interface Values {
  readonly description: string;
  readonly meaning: Meaning;
  readonly numbers: readonly number[];
}

interface Spread {
  readonly low: number;
  readonly median: number;
  readonly high: number;
  /** The largest size, whatever the sign. */
  readonly reach: number;
}

function spreadOf({ numbers }: Values): Spread {
  const low = numbers.reduce((a, b) => Math.min(a, b));
  const high = numbers.reduce((a, b) => Math.max(a, b));
  return { low, high, median: sampledMedian(numbers.length, (i) => numbers[i]), reach: Math.max(-low, high) };
}

/** A poor calibration takes |S11| up to about here, or this many dB above 0. */
const LARGEST_MAGNITUDE = 1.2;
const LARGEST_GAIN = 3;
const HALF_TURN = 3.1416;

const looksLikeDecibels = ({ low, high }: Spread): boolean =>
  high <= LARGEST_GAIN && low < 0 && (high <= 0 || low < -2 * Math.max(high, LARGEST_MAGNITUDE));
const looksLikeMagnitude = ({ low, high }: Spread): boolean =>
  low >= 0 && high <= LARGEST_MAGNITUDE && low < 1;

function doubt(values: Values, choices: string): AmbiguousFileError {
  const { low, high } = spreadOf(values);
  const range = `from ${formatNumber(low, 4)} to ${formatNumber(high, 4)}`;
  return new AmbiguousFileError(
    'format',
    `${values.description} runs ${range}, and the file does not show whether that is ${choices}`,
  );
}

function assume<Format extends ValueFormat>(format: Format, reason: string, context: ReadContext): Format {
  context.warn('assumed-format', `${reason}; the values were read as ${FORMAT_NAMES[format]}.`, 'format');
  return format;
}

/** The format of one column. A name is believed unless the numbers rule it out. */
export function scalarFormat(
  values: Values,
  context: ReadContext,
): 'db' | 'return-loss' | 'swr' | 'magnitude' {
  const { description, meaning } = values;
  const spread = spreadOf(values);
  const { low, high, median } = spread;
  // Instruments and people give return loss with either sign.
  const isPositive = high > -low && median > 0;
  if (meaning.part === 'swr') return 'swr';
  if (meaning.part === 'return-loss') return isPositive ? 'return-loss' : 'db';
  if (meaning.part === 'db')
    return isPositive && high > LARGEST_GAIN
      ? assume('return-loss', `The decibels in ${description} are positive`, context)
      : 'db';
  if (meaning.part === 'magnitude' && looksLikeMagnitude({ ...spread, low: Math.min(low, 0.5) }))
    return 'magnitude';
  if (meaning.isRatio && low >= 1)
    return assume('swr', `The ratios in ${description} are all above 1`, context);
  const reason = `The file does not give the unit of ${description}`;
  if (looksLikeDecibels(spread)) return assume('db', reason, context);
  if (looksLikeMagnitude(spread)) return assume('magnitude', reason, context);
  // No standing wave ratio is below 1, and only return loss peaks at a resonance.
  if (low > -1 && low < 0.99 && high > 2 * LARGEST_GAIN && high < 80 && median < (low + high) / 2)
    return assume('return-loss', reason, context);
  throw doubt(
    values,
    low >= 0.99 ? 'a standing wave ratio or return loss' : 'dB, return loss or something else',
  );
}

function angleUnit(angles: Values, context: ReadContext): 'deg' | 'rad' {
  if (angles.meaning.angleUnit) return angles.meaning.angleUnit;
  const { low, high, reach } = spreadOf(angles);
  if (reach > 2 * HALF_TURN || reach === 0) return 'deg';
  if (high - low < 2) throw doubt(angles, 'degrees or radians');
  context.warn(
    'assumed-format',
    `The phase in ${angles.description} has no unit and stays small; it was read as radians.`,
    'format',
  );
  return 'rad';
}

/** The format of two columns; that of the first alone where the second is empty or no phase. */
export function pairFormat(first: Values, second: Values, context: ReadContext): ValueFormat {
  const [a, b] = [spreadOf(first), spreadOf(second)];
  const fitsUnitCircle = first.numbers.every(
    (real, i) => Math.hypot(real, second.numbers[i]) <= 2 * LARGEST_MAGNITUDE,
  );
  if (first.meaning.part === 'real') {
    if (first.meaning.ohms ?? second.meaning.ohms) return 'ohms';
    if (fitsUnitCircle || Math.abs(a.median) <= 1) return 're-im';
    throw doubt(first, 'ohms or a reflection coefficient');
  }
  if (first.meaning.ohms && second.meaning.ohms && second.meaning.part !== 'phase') {
    // Only a reactance is negative.
    if (a.low >= 0 && b.low < 0)
      return assume('ohms', `The name of ${first.description} is not known`, context);
    throw doubt(first, 'a resistance beside its reactance');
  }
  if (first.meaning.ohms)
    return `${first.meaning.part === 'db' ? 'db' : 'mag'}-${angleUnit(second, context)}`;
  if (second.meaning.part === 'phase') {
    const level = scalarFormat(first, context);
    // The phase beside a positive return loss may be that of S11 or of its inverse.
    if (level === 'db' || level === 'magnitude')
      return `${level === 'db' ? 'db' : 'mag'}-${angleUnit(second, context)}`;
    context.warn(
      'phase-unused',
      `The phase in ${second.description} was left out: beside ${FORMAT_NAMES[level]} its sign is uncertain.`,
    );
    return level;
  }
  // Analysers write zeros as the second half of a format that has only one.
  if (b.reach === 0) return scalarFormat(first, context);
  const reason = `The file does not say what ${first.description} and the next hold`;
  if (
    Math.max(a.reach, b.reach) <= LARGEST_MAGNITUDE &&
    fitsUnitCircle &&
    (a.low < 0 ? a.high > 0 || b.high > 0 : true)
  )
    return assume('re-im', reason, context);
  const looksLikeDegrees = b.reach <= 360 && b.high > 2 * HALF_TURN && (b.low < 0 || b.high > 90);
  if (looksLikeDecibels(a) && looksLikeDegrees) return assume('db-deg', reason, context);
  if (looksLikeMagnitude(a) && b.reach > 2 * HALF_TURN && looksLikeDegrees)
    return assume('mag-deg', reason, context);
  throw doubt(first, 'a resistance, a level or a real part, to go with the next column');
}
