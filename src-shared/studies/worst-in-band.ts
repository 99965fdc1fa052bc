import { reflection } from '../antenna/reflection.ts';
import type { Band, Hertz, Ohms } from '../design/units.ts';
import { abs, type Complex } from '../numerics/complex.ts';
import { linspace } from '../numerics/grid.ts';

export interface WorstPoint {
  readonly frequency: Hertz;
  /** |S11|. */
  readonly magnitude: number;
}

/** One resonance is worst at an edge of the band. The points between catch a cut-on or a second mode. */
export const bandPoints = ({ low, high }: Band, count: number): Hertz[] =>
  low === high ? [low] : [...linspace(low, high, count)];

export function worstInBand(
  impedance: (frequency: Hertz) => Complex,
  band: Band,
  portImpedance: Ohms,
  count = 11,
): WorstPoint {
  return bandPoints(band, count)
    .map((frequency) => ({ frequency, magnitude: abs(reflection(impedance(frequency), portImpedance)) }))
    .reduce((worst, point) =>
      point.magnitude > worst.magnitude || Number.isNaN(point.magnitude) ? point : worst,
    );
}
