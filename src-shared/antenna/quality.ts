import { mediumOf } from '../walls/admittance.ts';
import type { Antenna } from './antenna.ts';
import { patchAdmittance } from './impedance.ts';
import { lossySubstrate } from './substrate.ts';

/** Unloaded Q by cause. A cause that takes no power has a Q of Infinity. */
export interface QualityFactors {
  /** All that leaves the patch: space, surface and plate waves. */
  readonly radiation: number;
  readonly dielectric: number;
  readonly metal: number;
  readonly total: number;
}

/**
 * Each Q is (f/2)·(dB/df) over the conductance that its loss adds at the wall. So the dielectric's counts the
 * fringing field and the layers too; on a thin bare board it is near 1/tan δ, and the metal's near h/δs.
 */
export function qualityFactors(antenna: Antenna): QualityFactors {
  const { design } = antenna;
  const { frequency, wallAdmittance, slopeParameter, qRadiation } = antenna.resonance();
  const isLossy = [design, ...design.layers].some(({ tanDelta }) => tanDelta > 0);
  const outside = isLossy ? antenna.wallAdmittance(1, frequency).re - wallAdmittance.re : 0;
  const inside = isLossy ? patchAdmittance(mediumOf(design, frequency), design.radius, 1).re : 0;
  const dielectric = Math.max(0, inside + outside);
  const metal = Math.max(
    0,
    patchAdmittance(lossySubstrate({ ...design, tanDelta: 0 }, frequency), design.radius, 1).re,
  );
  return {
    radiation: qRadiation,
    dielectric: slopeParameter / dielectric,
    metal: slopeParameter / metal,
    total: slopeParameter / (wallAdmittance.re + dielectric + metal),
  };
}
