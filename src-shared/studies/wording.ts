import { formatNumber, type Decibels } from '../design/units.ts';

const minusUnlessZero = (text: string): string => text.replace(/^-/, Number(text) === 0 ? '' : '−');

export const formatLevel = (level: Decibels): string => `${minusUnlessZero(level.toFixed(1))} dB`;

/** Never rounds to 0 or 100 % what is not. */
export function formatPercent(fraction: number): string {
  const nearestEnd = Math.min(fraction, 1 - fraction);
  const decimals = nearestEnd > 0 ? Math.max(1, Math.ceil(-Math.log10(100 * nearestEnd) - 1e-9)) : 0;
  return `${(100 * fraction).toFixed(decimals)} %`;
}

export const formatSigned = (value: number, digits: number): string =>
  `${value > 0 ? '+' : ''}${minusUnlessZero(formatNumber(value, digits))}`;
