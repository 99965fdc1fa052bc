import { formatFrequency, formatQuantity, fromSi, toSi, type Band, type Unit } from '../../design/units.ts';
import { formatLevel } from '../wording.ts';
import type { RadiusTrim } from './radius-trim.ts';

export const describeBand = ({ low, high }: Band): string =>
  low === high ? formatFrequency(low) : `${formatFrequency(low)} to ${formatFrequency(high)}`;

export const describeGaps = (ranges: readonly { low: number; high: number }[], unit: Unit = 'mm'): string =>
  ranges
    .map(({ low, high }) => `${formatQuantity(low, unit, 4)} to ${formatQuantity(high, unit, 4)}`)
    .join(' and ');

export function describeTrim({ target, from, radius, change, s11 }: RadiusTrim, unit: Unit = 'mm'): string {
  if (change === 0) return `The dip is on ${formatFrequency(target)} already, at ${formatLevel(s11)}.`;
  // Rounded once, so that the amount and the new radius add up.
  const rounded = toSi(Number(fromSi(change, unit).toPrecision(3)), unit);
  const amount = formatQuantity(Math.abs(rounded), unit, 3);
  const action = change < 0 ? `Trim ${amount} off the radius` : `Add ${amount} to the radius`;
  return `${action}, making it ${formatQuantity(radius - change + rounded, unit, 5)}, to move the dip from ${formatFrequency(from)} to ${formatFrequency(target)}. S11 there is then ${formatLevel(s11)}.`;
}
