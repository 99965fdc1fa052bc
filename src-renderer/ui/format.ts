import { formatPath, PARAMETERS } from '../../src-shared/design/parameters.ts';
import { fromSi, type Decibels, type Hertz } from '../../src-shared/design/units.ts';

/** Stands where there is no number. */
export const NO_VALUE = '–';

/** A fixed count of decimals, so that a live number does not jitter, with a true minus sign. */
export function fixed(value: number | null | undefined, decimals: number): string {
  if (value === null || value === undefined || Number.isNaN(value)) return NO_VALUE;
  const digits = Number.isFinite(value) ? Math.abs(value).toFixed(decimals) : '∞';
  return value < 0 && Number(digits) !== 0 ? `−${digits}` : digits;
}

export const megahertz = (frequency: Hertz | null | undefined, decimals = 1): string =>
  typeof frequency === 'number' ? fixed(fromSi(frequency, 'MHz'), decimals) : NO_VALUE;

/** Below this a match is perfect, and its figure only tells how the design's numbers were rounded. */
export const PERFECT_MATCH: Decibels = -60;

export const matchLevel = (s11: Decibels | null | undefined): string =>
  typeof s11 === 'number' && s11 < PERFECT_MATCH ? `< ${fixed(PERFECT_MATCH, 0)}` : fixed(s11, 1);

/** Starts a message with a capital, unless it starts with a symbol or a key such as "feed.offset_mm". */
export const sentence = (message: string): string =>
  message.replace(/^[a-z](?=[a-z']*[ ,:])/, (letter) => letter.toUpperCase());

const KEY_IN_BRACKETS = / \((no )?(patch|substrate|feed|housing)\.[a-z]+_[a-z_]+\)/g;

/** A message about the open design, with the fields' labels where the command line needs the file's keys. */
export const inWords = (message: string): string =>
  sentence(
    Object.values(PARAMETERS).reduce(
      (text, { path, label }) =>
        text.replaceAll(formatPath(path), `the ${label[0].toLowerCase()}${label.slice(1)}`),
      message.replace(KEY_IN_BRACKETS, ''),
    ),
  );

export const errorMessage = (error: unknown): string =>
  sentence(error instanceof Error ? error.message : String(error));

export const formatDate = (date: string | number): string =>
  new Date(date).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;
