import { attempt, InputError } from '../../design/errors.ts';
import { correlationLength, dot, rootMeanSquare } from '../../numerics/statistics.ts';
import type { Evidence } from './evidence.ts';
import type { Predictor } from './predictor.ts';
import { formatGap, type MeasuredPoint } from './sources.ts';

/** How well a dip is read off an analyser's marker, as a share of its frequency. */
const READING_ERROR = 1e-4;
/** Nor is a predicted one better than this. */
const SOLVER_ERROR = 1e-5;
/** With fewer degrees of freedom, a small scatter may be luck. */
const LEAST_FREEDOM = 2.5;

/** The relative error of rounding to the last digit that any of the frequencies uses. */
function roundingError(points: readonly MeasuredPoint[]): number {
  const isRounded = (step: number): boolean =>
    points.every(({ frequency }) => Math.abs(frequency / step - Math.round(frequency / step)) < 1e-6);
  let step = 10 ** Math.floor(Math.log10(points[0].frequency) - 3);
  while (step > 1 && !isRounded(step)) step /= 10;
  return step / Math.sqrt(12) / points[0].frequency;
}

/** A table of frequency against gap. */
export class TableEvidence implements Evidence {
  readonly points: readonly MeasuredPoint[];
  /** The relative error expected of one row. */
  readonly noise: number;
  private readonly rounding: number;

  constructor(points: readonly MeasuredPoint[]) {
    if (points.length === 0) throw new InputError('the table has no rows');
    this.points = points;
    this.rounding = Math.max(SOLVER_ERROR, roundingError(points));
    this.noise = Math.max(READING_ERROR, this.rounding);
  }

  residuals(predictor: Predictor): Float64Array {
    return Float64Array.from(this.points, (point) => {
      const { result, reason } = attempt(() => predictor.frequency(point));
      if (reason !== null) throw new InputError(`at the gap “${formatGap(point.gap)}”, ${reason}`);
      return (result / point.frequency - 1) / this.noise;
    });
  }

  showsScatter(leverage: number): boolean {
    return this.points.length - leverage >= LEAST_FREEDOM;
  }

  variance(residuals: Float64Array, leverage: number): number {
    const scatter = dot(residuals, residuals) / Math.max(1, residuals.length - leverage);
    const least = this.showsScatter(leverage) ? (this.rounding / this.noise) ** 2 : 1;
    return Math.max(least, scatter * correlationLength(residuals));
  }

  rms(residuals: Float64Array): number {
    return this.noise * rootMeanSquare(residuals);
  }
}
