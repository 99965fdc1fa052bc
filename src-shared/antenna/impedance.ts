import type { Design } from '../design/design.ts';
import type { Hertz } from '../design/units.ts';
import { cylinderFunctions, jDerivative } from '../numerics/bessel.ts';
import { add, complex, div, mul, scale, sub, timesJ, ZERO, type Complex } from '../numerics/complex.ts';
import { scaledReflection, type Medium } from '../walls/admittance.ts';
import { highestOrder, type WallByOrder } from './orders.ts';
import { lossySubstrate } from './substrate.ts';

/** Stands in for ρ = 0, where H is singular and J is its limit. */
export const ON_AXIS = 1e-9;

/**
 * Eq. 8, with its Jn·Hn part summed by the addition theorem for a pin of radius r:
 * Zin = (ωμh/4)·J0(kr)·[H0(kr) + J0(kr)·Σ (2 − δn0)·An·Jn(kρ0)²].
 */
export function inputImpedance(
  design: Design,
  frequency: Hertz,
  wall: WallByOrder,
  lastOrder = highestOrder(design, frequency),
): Complex {
  const { radius, feedOffset, pinDiameter, thickness } = design;
  const { wavenumber, waveAdmittance } = lossySubstrate(design, frequency);
  const edge = cylinderFunctions(scale(wavenumber, radius), lastOrder);
  const feed = cylinderFunctions(scale(wavenumber, Math.max(feedOffset, ON_AXIS * radius)), lastOrder);
  const pin = cylinderFunctions(scale(wavenumber, pinDiameter / 2), 0);
  const fall = (feedOffset / radius) ** 2;
  let sum = ZERO;
  // The scales of the functions at ka and at kρ0 differ by (ρ0/a)ⁿ.
  for (let n = 0, power = 1; n <= lastOrder; n++, power *= fall) {
    const term = mul(scaledReflection(wall(n), waveAdmittance, edge, n), mul(feed.j[n], feed.j[n]));
    sum = add(sum, scale(term, n === 0 ? 1 : 2 * power));
  }
  // ωμ = k/Yc.
  const prefactor = scale(div(wavenumber, waveAdmittance), thickness / 4);
  const { re, im } = mul(mul(prefactor, pin.j[0]), add(pin.h[0], mul(pin.j[0], sum)));
  // Without losses the real parts cancel, and rounding may leave them a hair below zero.
  return complex(Math.max(re, 0), im);
}

/** −j·Yc·Jn′/Jn: the admittance that the edge sees looking in under the patch. */
export function patchAdmittance(
  { wavenumber, waveAdmittance }: Medium,
  radius: number,
  order: number,
): Complex {
  const edge = cylinderFunctions(scale(wavenumber, radius), order);
  return sub(ZERO, timesJ(mul(waveAdmittance, div(jDerivative(edge, order), edge.j[order]))));
}

/** Eq. 9, the TM11 term alone with the feed at the edge: Zin = h/(πa·(Y1 − j·Yc·J1′/J1)). */
export function edgeImpedance(design: Design, frequency: Hertz, wallAdmittance: Complex): Complex {
  const total = add(wallAdmittance, patchAdmittance(lossySubstrate(design, frequency), design.radius, 1));
  return div(complex(design.thickness / (Math.PI * design.radius)), total);
}
