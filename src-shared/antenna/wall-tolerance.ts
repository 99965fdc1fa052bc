import { MU_0 } from '../design/constants.ts';
import type { Design } from '../design/design.ts';
import type { Hertz, Siemens } from '../design/units.ts';
import { cylinderFunctions } from '../numerics/bessel.ts';
import { abs, absSquared, add, scale, type Complex } from '../numerics/complex.ts';
import { ON_AXIS, patchAdmittance } from './impedance.ts';
import { lossySubstrate } from './substrate.ts';

/** The error allowed in each order's share of Zin, relative to that share or to ωμh/4, whichever is larger. */
const IMPEDANCE_TOLERANCE = 3e-4;

/**
 * How far Yn may be off between the given samples without harming Zin. An order adds c/(Yn + Ypatch) to Zin,
 * with c = (h/πa)·(Jn(kρ0)/Jn(ka))², so an order that resonates must be known far better than one that does not.
 */
export function allowedWallError(
  design: Design,
  order: number,
  frequencies: readonly Hertz[],
  values: readonly Complex[],
): Siemens {
  const { radius, thickness, feedOffset } = design;
  let allowed = Infinity;
  let previous: Complex | undefined;
  frequencies.forEach((frequency, i) => {
    const medium = lossySubstrate(design, frequency);
    const jSquaredAt = (rho: number): number =>
      absSquared(cylinderFunctions(scale(medium.wavenumber, rho), order).j[order]);
    const jRatio =
      (jSquaredAt(Math.max(feedOffset, ON_AXIS * radius)) / jSquaredAt(radius)) *
      (feedOffset / radius) ** (2 * order);
    // A high order also stands for its neighbours on the ladder.
    const coupling = (thickness / (Math.PI * radius)) * jRatio * Math.max(1, order / 4);
    const total = add(values[i], patchAdmittance(medium, radius, order));
    const least = previous && previous.im * total.im < 0 ? Math.min(previous.re, total.re) : abs(total);
    const pinScale = (Math.PI * frequency * MU_0 * thickness) / 2;
    allowed = Math.min(allowed, IMPEDANCE_TOLERANCE * Math.max(least, (pinScale * least * least) / coupling));
    previous = total;
  });
  return allowed;
}
