import { SPEED_OF_LIGHT } from '../design/constants.ts';
import type { Design } from '../design/design.ts';
import type { Hertz } from '../design/units.ts';

/** The first zero of J1′. */
export const X11 = 1.8411837813406593;

interface IdealMode {
  /** ka at resonance behind a magnetic wall: the first positive zero of Jn′. */
  readonly root: number;
  /** The zeros of Jn on either side of it, between which any wall keeps this mode. */
  readonly from: number;
  readonly to: number;
}

/** The modes TMn1, by order n. */
export const IDEAL_MODES: readonly IdealMode[] = [
  { root: 3.8317059702075125, from: 2.404825557695773, to: 5.520078110286311 },
  { root: X11, from: 0, to: 3.8317059702075125 },
  { root: 3.0542369282271404, from: 0, to: 5.135622301840683 },
  { root: 4.201188941210528, from: 0, to: 6.380161895923984 },
];

/** The frequency at which ka = 1 in the lossless substrate. */
export const unitFrequency = ({ radius, epsR }: Design): Hertz =>
  SPEED_OF_LIGHT / (2 * Math.PI * radius * Math.sqrt(epsR));

/** f⁽⁰⁾ of TMn1: the resonance with no fringing field. */
export const idealFrequency = (design: Design, order = 1): Hertz =>
  IDEAL_MODES[order].root * unitFrequency(design);
