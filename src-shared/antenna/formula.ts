import { Y_0 } from '../design/constants.ts';
import type { Design } from '../design/design.ts';
import type { Hertz, Metres, Siemens } from '../design/units.ts';
import { cavityModel } from '../walls/cavity.ts';
import { idealFrequency, X11 } from './ideal-modes.ts';

export interface FormulaResult {
  readonly frequency: Hertz;
  /** Δa. */
  readonly radiusExtension: Metres;
}

/** Equivalent extension of the radius (Nakamoto et al., Eq. 16). Negative in a narrow gap. */
export function radiusExtension({ radius, epsR }: Design, wallSusceptance: Siemens): Metres {
  return ((wallSusceptance / (Y_0 * Math.sqrt(epsR))) * X11 * radius) / (X11 ** 2 - 1);
}

/**
 * The paper's design formula (Eq. 12), with the wall's susceptance taken at `operatingFrequency`, by default f⁽⁰⁾.
 * Null without a cover, and where Δa would swallow the whole radius.
 */
export function designFormula(
  design: Design,
  operatingFrequency: Hertz = idealFrequency(design),
): FormulaResult | null {
  if (design.gap === Infinity) return null;
  const susceptance = cavityModel
    .build(design, operatingFrequency, 'normal')
    .admittance(1, operatingFrequency).im;
  const extension = radiusExtension(design, susceptance);
  const stretch = 1 + extension / design.radius;
  return stretch > 0 ? { frequency: idealFrequency(design) / stretch, radiusExtension: extension } : null;
}
