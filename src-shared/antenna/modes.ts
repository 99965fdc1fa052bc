import { attempt, type Warning } from '../design/errors.ts';
import type { Hertz } from '../design/units.ts';
import type { Antenna } from './antenna.ts';
import { featureWarnings, lowQWarnings } from './warnings.ts';

export interface Mode {
  /** "TM21". */
  readonly name: string;
  readonly order: number;
  /** Null where the mode cannot be found; a warning then says why. */
  readonly frequency: Hertz | null;
  readonly qRadiation: number | null;
  readonly warnings: readonly Warning[];
}

/** TM21, TM01 and TM31, in the order in which they follow TM11 on a thin patch. */
const NEIGHBOURS = [2, 0, 3];

function mode(antenna: Antenna, order: number): Mode {
  const name = `TM${order}1`;
  const { result, reason } = attempt(() => antenna.resonance(order));
  if (!result)
    return {
      name,
      order,
      frequency: null,
      qRadiation: null,
      warnings: [{ code: 'no-mode', message: reason }],
    };
  const { frequency, qRadiation } = result;
  const warnings = [
    ...featureWarnings(antenna, { low: frequency, high: frequency }, order),
    ...lowQWarnings(result),
  ];
  return { name, order, frequency, qRadiation, warnings };
}

export const neighbouringModes = (antenna: Antenna): Mode[] =>
  NEIGHBOURS.map((order) => mode(antenna, order));
