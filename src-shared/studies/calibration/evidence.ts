import type { Predictor } from './predictor.ts';

/** A measurement as a fit sees it. */
export interface Evidence {
  /** In units of the error that is expected of each. */
  residuals(predictor: Predictor): Float64Array;
  /** The variance that the residuals of a fit really show, when they have given it `leverage` degrees of freedom. */
  variance(residuals: Float64Array, leverage: number): number;
  /** Their size in the measurement's own terms. */
  rms(residuals: Float64Array): number;
}
