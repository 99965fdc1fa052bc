import { fromSi, type Hertz } from '../../src-shared/design/units.ts';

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

/** Starts a message with a capital, unless it starts with a symbol or a key such as "feed.offset_mm". */
export const sentence = (message: string): string =>
  message.replace(/^[a-z](?=[a-z']*[ ,:])/, (letter) => letter.toUpperCase());

export const errorMessage = (error: unknown): string =>
  sentence(error instanceof Error ? error.message : String(error));

export const formatDate = (date: string | number): string =>
  new Date(date).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;
