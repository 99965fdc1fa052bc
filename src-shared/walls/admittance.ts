import { SPEED_OF_LIGHT, Y_0 } from '../design/constants.ts';
import type { Hertz } from '../design/units.ts';
import { hDerivative, jDerivative, type CylinderFunctions } from '../numerics/bessel.ts';
import { add, complex, div, mul, ONE, scale, sqrt, timesJ, type Complex } from '../numerics/complex.ts';

interface Dielectric {
  readonly epsR: number;
  readonly tanDelta: number;
}

export interface Medium {
  /** k = ω√(με), in 1/m. */
  readonly wavenumber: Complex;
  /** Yc = √(ε/μ), in siemens. */
  readonly waveAdmittance: Complex;
}

export const freeWavenumber = (frequency: Hertz): number => (2 * Math.PI * frequency) / SPEED_OF_LIGHT;

/** εr·(1 − j·tan δ). */
export const permittivity = ({ epsR, tanDelta }: Dielectric): Complex => complex(epsR, -epsR * tanDelta);

export function mediumOf(dielectric: Dielectric, frequency: Hertz, permeability: Complex = ONE): Medium {
  const index = sqrt(mul(permittivity(dielectric), permeability));
  return {
    wavenumber: scale(index, freeWavenumber(frequency)),
    waveAdmittance: scale(div(index, permeability), Y_0),
  };
}

/** Eq. 2: An = −(j·Yn·Hn + Yc·Hn′)/(j·Yn·Jn + Yc·Jn′) at ka. Scaled functions give An·orderScale². */
export function scaledReflection(
  admittance: Complex,
  waveAdmittance: Complex,
  edge: CylinderFunctions,
  n: number,
): Complex {
  const load = timesJ(div(admittance, waveAdmittance));
  const outgoing = add(mul(load, edge.h[n]), hDerivative(edge, n));
  return scale(div(outgoing, add(mul(load, edge.j[n]), jDerivative(edge, n))), -1);
}

/** The inverse of Eq. 2: Yn = j·Yc·(Hn′ + An·Jn′)/(Hn + An·Jn) at ka, from An·orderScale². */
export function admittanceFromReflection(
  reflection: Complex,
  waveAdmittance: Complex,
  edge: CylinderFunctions,
  n: number,
): Complex {
  const slope = add(hDerivative(edge, n), mul(reflection, jDerivative(edge, n)));
  return timesJ(mul(waveAdmittance, div(slope, add(edge.h[n], mul(reflection, edge.j[n])))));
}
