import { SPEED_OF_LIGHT } from '../design/constants.ts';
import type { Layer } from '../design/design.ts';
import type { Band, Hertz, Metres } from '../design/units.ts';
import { findRoot } from '../numerics/roots.ts';
import { freeWavenumber } from './admittance.ts';
import type { WallFeature } from './wall.ts';

type Slab = Pick<Layer, 'thickness' | 'epsR'>;

const cutOn = (frequency: Hertz): WallFeature => ({ kind: 'cut-on', frequency });

/** Where modes cut on between plates `spacing` apart in air: spacing = l·λ0/2. */
export function airCutOns(spacing: Metres, band: Band): WallFeature[] {
  const features: WallFeature[] = [];
  if (spacing === Infinity) return features;
  const first = SPEED_OF_LIGHT / (2 * spacing);
  for (let l = Math.max(1, Math.ceil(band.low / first)); l * first <= band.high; l++)
    features.push(cutOn(l * first));
  return features;
}

/** The phase that a plane wave standing on the lower plate gathers up to the upper one. It rises with frequency. */
function standingPhase(slabs: readonly Slab[], frequency: Hertz): number {
  let phase = 0;
  let indexBelow = 1;
  for (const { thickness, epsR } of slabs) {
    const index = Math.sqrt(epsR);
    // E and dE/dz are continuous, so tan(phase) scales with the index and keeps its half turn.
    const turns = Math.round(phase / Math.PI) * Math.PI;
    phase =
      turns +
      Math.atan((index / indexBelow) * Math.tan(phase - turns)) +
      freeWavenumber(frequency) * index * thickness;
    indexBelow = index;
  }
  return phase;
}

/** Where modes cut on between two plates that `slabs` fill, listed upwards: the stack's transverse resonances. */
export function layeredCutOns(slabs: readonly Slab[], band: Band): WallFeature[] {
  const halfTurns = (frequency: Hertz): number => standingPhase(slabs, frequency) / Math.PI;
  const features: WallFeature[] = [];
  const last = halfTurns(band.high);
  for (let l = Math.floor(halfTurns(band.low)) + 1; l <= last; l++) {
    features.push(
      cutOn(findRoot((frequency) => halfTurns(frequency) - l, band.low, band.high, 1e-12 * band.high)),
    );
  }
  return features;
}
