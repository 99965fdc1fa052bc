import { MU_0 } from '../design/constants.ts';
import type { Design } from '../design/design.ts';
import type { Hertz, Metres } from '../design/units.ts';
import { complex } from '../numerics/complex.ts';
import { mediumOf, type Medium } from '../walls/admittance.ts';

/** δs = √(2/(ωμ0σ)). */
export const skinDepth = ({ conductivity }: Design, frequency: Hertz): Metres =>
  1 / Math.sqrt(Math.PI * frequency * MU_0 * conductivity);

/** The space under the patch with all its losses. The metal above and below acts as μ = μ0·(1 + (1 − j)·δs/h). */
export function lossySubstrate(design: Design, frequency: Hertz): Medium {
  const ratio = skinDepth(design, frequency) / design.thickness;
  return mediumOf(design, frequency, complex(1 + ratio, -ratio));
}
