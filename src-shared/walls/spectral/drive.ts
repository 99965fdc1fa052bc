import { recurrenceStart } from '../../numerics/bessel.ts';
import {
  abs,
  complex,
  complexArray,
  complexAt,
  div,
  mul,
  scale,
  sub,
  ZERO,
  type Complex,
} from '../../numerics/complex.ts';
import { sphericalBesselJ, sphericalBesselJ0 } from '../../numerics/spherical-bessel.ts';
import type { Drive } from './galerkin.ts';

/** The first zero of j2, and so of any G in use, is at 5.76. */
const CLEAR_OF_ZEROS_BELOW = 4.5;

/** The zeros of neighbouring orders interlace, so G(x1) is far from zero with q = 2 or with q = 3. */
export function chooseDrive(order: number, edge: Complex): Drive {
  if (edge.re < order + CLEAR_OF_ZEROS_BELOW) return { order, edge, smoothness: 2 };
  const values = complexArray(order + 4);
  sphericalBesselJ(edge, values);
  const secondIsClear = abs(complexAt(values, order + 2)) > abs(complexAt(values, order + 3)) / 2;
  return { order, edge, smoothness: secondIsClear ? 2 : 3 };
}

/** G(x1)/orderScale, which is of ordinary size at every order. */
export function scaledDriveTransform({ order, edge, smoothness }: Drive): Complex {
  // jp = j0·Π jk/jk−1. Each ratio is x1/denominator, and its x1 goes into x1^q or into orderScale.
  let transform = sphericalBesselJ0(edge);
  let ratio = ZERO;
  for (let k = recurrenceStart(order + smoothness, abs(edge)); k > 0; k--) {
    const denominator = sub(complex(2 * k + 1), mul(edge, ratio));
    ratio = div(edge, denominator);
    if (k <= order + smoothness) transform = div(scale(transform, k <= order ? 2 * k : 1), denominator);
  }
  return transform;
}
