import type { Hertz, Metres } from '../design/units.ts';
import { cylinderFunctions } from '../numerics/bessel.ts';
import {
  add,
  complex,
  complexArray,
  div,
  mul,
  scale,
  setComplex,
  ZERO,
  type Complex,
  type ComplexArray,
} from '../numerics/complex.ts';
import { linspace } from '../numerics/grid.ts';
import { scaledReflection } from '../walls/admittance.ts';
import type { Antenna } from './antenna.ts';
import { ON_AXIS } from './impedance.ts';
import { highestOrder } from './orders.ts';
import { lossySubstrate } from './substrate.ts';

/** Beyond these, orders matter only in the sliver between the edge and a pin that all but touches it. */
const MOST_ORDERS = 400;

/**
 * Ez(x, y) under the patch in V/m, for 1 A in a pin on the +x axis (Eq. 1, with a pin of radius r at distance R):
 * Ez = −(ωμ/4)·[J0(kr)·H0(kR) + J0(kr)·Σ (2 − δn0)·An·Jn(kρ0)·Jn(kρ)·cos nφ]. Inside the pin r and R change places.
 */
export function patchField(antenna: Antenna, frequency: Hertz): (x: Metres, y: Metres) => Complex {
  const { design } = antenna;
  const { radius, feedOffset, pinDiameter } = design;
  const { wavenumber, waveAdmittance } = lossySubstrate(design, frequency);
  const at = (distance: Metres, order: number): ReturnType<typeof cylinderFunctions> =>
    cylinderFunctions(scale(wavenumber, Math.max(distance, ON_AXIS * radius)), order);
  // At the edge the terms fall half as fast as at the pin.
  const lastOrder = Math.min(2 * highestOrder(design, frequency), MOST_ORDERS);
  const [wall, edge, feed] = [antenna.wallAt(frequency), at(radius, lastOrder), at(feedOffset, lastOrder)];
  const pin = at(pinDiameter / 2, 0);
  const amplitudes = Array.from({ length: lastOrder + 1 }, (_, n) =>
    scale(mul(mul(scaledReflection(wall(n), waveAdmittance, edge, n), feed.j[n]), pin.j[0]), n === 0 ? 1 : 2),
  );
  const prefactor = scale(div(wavenumber, waveAdmittance), -1 / 4);

  return (x, y) => {
    const [rho, phi, fromPin] = [Math.hypot(x, y), Math.atan2(y, x), Math.hypot(x - feedOffset, y)];
    const [here, direct] = [at(rho, lastOrder), at(fromPin, 0)];
    const fall = (rho * feedOffset) / radius ** 2;
    const reflected = amplitudes.reduce(
      (sum, amplitude, n) => add(sum, scale(mul(amplitude, here.j[n]), fall ** n * Math.cos(n * phi))),
      ZERO,
    );
    const incident = fromPin > pinDiameter / 2 ? mul(pin.j[0], direct.h[0]) : mul(pin.h[0], direct.j[0]);
    return mul(prefactor, add(incident, reflected));
  };
}

/** Ez on a square grid from −a to a, row by row with y rising. NaN marks what lies outside the patch. */
export function patchFieldMap(antenna: Antenna, frequency: Hertz, size: number): ComplexArray {
  const { radius } = antenna.design;
  const field = patchField(antenna, frequency);
  const positions = linspace(-radius, radius, size);
  const map = complexArray(size * size);
  for (let row = 0; row < size / 2; row++) {
    positions.forEach((x, column) => {
      const value = Math.hypot(x, positions[row]) <= radius ? field(x, positions[row]) : complex(NaN, NaN);
      setComplex(map, row * size + column, value);
      setComplex(map, (size - 1 - row) * size + column, value);
    });
  }
  return map;
}
