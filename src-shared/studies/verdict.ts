import type { Antenna } from '../antenna/antenna.ts';
import { reflectionLevel } from '../antenna/reflection.ts';
import { curveWarnings } from '../antenna/warnings.ts';
import type { Warning } from '../design/errors.ts';
import type { Band, Decibels, Hertz, Ohms } from '../design/units.ts';
import { findMinimum } from '../numerics/roots.ts';
import { bandPoints } from './worst-in-band.ts';

export interface Verdict {
  readonly passes: boolean;
  /** The highest S11 in the band, and where it is. */
  readonly worst: Decibels;
  readonly frequency: Hertz;
  readonly warnings: readonly Warning[];
}

const POINTS = 33;

/** Whether S11 stays at or below the limit over the whole band. */
export function judgeTarget(
  antenna: Antenna,
  { band, limit, portImpedance }: { band: Band; limit: Decibels; portImpedance: Ohms },
): Verdict {
  const width = band.high - band.low;
  const curve = antenna.impedanceCurve(band, width / POINTS);
  const level = (frequency: Hertz): Decibels => reflectionLevel(curve(frequency), portImpedance);
  const grid = bandPoints(band, POINTS);
  const levels = grid.map(level);
  const at = levels.indexOf(Math.max(...levels));
  // One resonance is worst at an edge; between two dips the worst lies between samples.
  const frequency =
    at > 0 && at < grid.length - 1
      ? findMinimum((each) => -level(each), grid[at - 1], grid[at + 1], width * 1e-4, grid[at])
      : grid[at];
  const worst = level(frequency);
  return { passes: worst <= limit, worst, frequency, warnings: curveWarnings(antenna, band) };
}
