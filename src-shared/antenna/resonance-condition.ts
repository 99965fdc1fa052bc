import { Y_0 } from '../design/constants.ts';
import type { Design } from '../design/design.ts';
import type { Band, Hertz, Siemens } from '../design/units.ts';
import { jLogDerivative } from '../numerics/bessel.ts';
import type { Complex } from '../numerics/complex.ts';
import { IDEAL_MODES, unitFrequency } from './ideal-modes.ts';

/** A root of B(f) = bn − Yc·Jn′/Jn (Eq. 10). */
export interface Root {
  readonly frequency: Hertz;
  readonly wallAdmittance: Complex;
  /** dbn/df, the wall's part of dB/df. */
  readonly wallSlope: number;
}

/** The patch's own part of B(f), for the lossless mode TMn1. */
export class PatchSusceptance {
  /** The band over which it rises from −∞ to +∞, less a margin at each end. */
  readonly branch: Band;
  private readonly order: number;
  private readonly unit: Hertz;
  private readonly waveAdmittance: Siemens;

  constructor(design: Design, order: number) {
    const { from, to, root } = IDEAL_MODES[order];
    this.order = order;
    this.unit = unitFrequency(design);
    this.waveAdmittance = Y_0 * Math.sqrt(design.epsR);
    this.branch = { low: this.unit * (from + 0.02 * root), high: this.unit * (to - 0.02 * root) };
  }

  /** −Yc·Jn′/Jn. */
  at(frequency: Hertz): Siemens {
    return -this.waveAdmittance * jLogDerivative(this.order, frequency / this.unit);
  }

  /** Its derivative by frequency, from Bessel's equation; `value` is `at(frequency)`. */
  slope(frequency: Hertz, value = this.at(frequency)): number {
    const x = frequency / this.unit;
    const ratio = -value / this.waveAdmittance;
    return (this.waveAdmittance / this.unit) * (1 - (this.order / x) ** 2 + ratio / x + ratio * ratio);
  }
}
