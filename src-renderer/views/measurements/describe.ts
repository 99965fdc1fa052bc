import {
  formatFrequency,
  formatQuantity,
  fromSi,
  type Metres,
  type Unit,
} from '../../../src-shared/design/units.ts';
import { lowestSample } from '../../../src-shared/measurement/trace.ts';
import type { Conditions, MeasuredData } from '../../../src-shared/measurement/types.ts';
import { count, fixed, NO_VALUE } from '../../ui/format.ts';

export function gapText(gap: Metres | null, unit: Unit): string {
  if (gap === null) return NO_VALUE;
  return gap === Infinity ? 'open' : formatQuantity(gap, unit, 5);
}

export function toStoredGap(gap: Metres | null): Conditions['gap_mm'] {
  if (gap === null) return null;
  return gap === Infinity ? 'open' : fromSi(gap, 'mm');
}

/** "201 points, 2340 to 2540 MHz" */
export function extentText({ kind, frequencies }: MeasuredData): string {
  if (kind === 'table') return `Table of ${count(frequencies.length, 'row')}`;
  const [first, last] = [frequencies[0], frequencies[frequencies.length - 1]].map((end) =>
    formatFrequency(end),
  );
  const [from, unit] = first.split(' ');
  return `${count(frequencies.length, 'point')}, ${first === last ? first : `${last.endsWith(` ${unit}`) ? from : first} to ${last}`}`;
}

/** "−20.0 dB at 2450 MHz" */
export function dipText(data: MeasuredData): string {
  if (data.kind !== 'trace') return data.kind === 'table' ? NO_VALUE : 'no S11';
  const { level, frequency } = lowestSample(data);
  return `${fixed(level, 1)} dB at ${formatFrequency(frequency)}`;
}
