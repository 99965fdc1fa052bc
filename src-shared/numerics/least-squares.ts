import { clamp } from './grid.ts';
import { dot } from './statistics.ts';
import { symmetricEigen, type Eigenpair } from './symmetric-eigen.ts';

export interface LeastSquaresProblem {
  /** What to make small, or null where `x` is impossible. It must be possible at `start`. */
  readonly residuals: (x: readonly number[]) => Float64Array | null;
  readonly start: readonly number[];
  /** The finite-difference step for each unknown. */
  readonly steps: readonly number[];
  /** For costly residuals: gives the Jacobian at `x`, by calling `afresh` or from one that still holds. */
  readonly jacobian?: (
    x: readonly number[],
    residuals: Float64Array,
    afresh: () => Float64Array[],
  ) => Float64Array[];
  readonly lower?: readonly number[];
  readonly upper?: readonly number[];
  /** Stop once no step can take more than this share off the sum of squares. */
  readonly tolerance?: number;
  /** Stop once no step can take more than this amount off it. */
  readonly negligibleGain?: number;
  readonly maxIterations?: number;
}

export interface LeastSquaresFit {
  readonly x: readonly number[];
  readonly residuals: Float64Array;
  /** The sum of the squared residuals. */
  readonly cost: number;
  /** One column for each unknown, at `x`. */
  readonly jacobian: readonly Float64Array[];
  /** False when the iterations ran out. */
  readonly converged: boolean;
}

/** Eigenvalues of the scaled normal matrix below this are rounding. */
const SINGULAR = 1e-14;
const MAX_DAMPING = 1e4;

function differentiate(problem: LeastSquaresProblem, x: readonly number[], at: Float64Array): Float64Array[] {
  return x.map((value, k) => {
    for (const step of [problem.steps[k], -problem.steps[k]]) {
      if (value + step > (problem.upper?.[k] ?? Infinity)) continue;
      if (value + step < (problem.lower?.[k] ?? -Infinity)) continue;
      const moved = problem.residuals(x.with(k, value + step));
      if (moved && Number.isFinite(dot(moved, moved))) return moved.map((r, i) => (r - at[i]) / step);
    }
    return new Float64Array(at.length);
  });
}

/** Eigenpairs of JᵀJ with J's columns scaled to unit length; the vectors are scaled back to the unknowns. */
function principalAxes(columns: readonly Float64Array[]): Eigenpair[] {
  const norms = columns.map((column) => Math.sqrt(dot(column, column)) || 1);
  const normal = columns.map(() => columns.map(() => 0));
  columns.forEach((column, i) => {
    for (let j = 0; j <= i; j++)
      normal[i][j] = normal[j][i] = dot(column, columns[j]) / (norms[i] * norms[j]);
  });
  return symmetricEigen(normal).map(({ value, vector }) => ({
    value: Math.max(value, SINGULAR),
    vector: vector.map((part, i) => part / norms[i]),
  }));
}

/** Minimises a sum of squares within bounds, by Levenberg and Marquardt's method. */
export function leastSquares(problem: LeastSquaresProblem): LeastSquaresFit {
  const { lower, upper, tolerance = 1e-8, negligibleGain = 0, maxIterations = 60 } = problem;
  const bounded = (value: number, k: number): number =>
    clamp(value, lower?.[k] ?? -Infinity, upper?.[k] ?? Infinity);
  let x = problem.start.map(bounded);
  const first = problem.residuals(x);
  if (!first) throw new RangeError('a least-squares fit must start from a possible point');
  let residuals = first;
  let damping = 1e-4;

  for (let iteration = 0; ; iteration++) {
    const cost = dot(residuals, residuals);
    const afresh = (): Float64Array[] => differentiate(problem, x, residuals);
    const jacobian = problem.jacobian?.(x, residuals, afresh) ?? afresh();
    const here = { x, residuals, cost, jacobian };
    const downhill = jacobian.map((column) => -dot(column, residuals));
    // An unknown that presses against its bound sits this step out.
    const free = [...x.keys()].filter((k) => x[k] !== (downhill[k] < 0 ? lower : upper)?.[k]);
    const axes = principalAxes(free.map((k) => jacobian[k]));
    const pulls = axes.map(({ vector }) => free.reduce((sum, k, i) => sum + vector[i] * downhill[k], 0));
    const gain = (damped: number): number =>
      axes.reduce((sum, { value }, a) => sum + pulls[a] ** 2 / (value + damped), 0);
    const enough = Math.max(tolerance * cost, negligibleGain);
    if (!(gain(0) > enough)) return { ...here, converged: true };
    if (iteration === maxIterations) return { ...here, converged: false };

    for (; ; damping = Math.max(damping * 8, 1e-9)) {
      if (damping > MAX_DAMPING) return { ...here, converged: true };
      const moved = [...x];
      axes.forEach(({ value, vector }, a) =>
        free.forEach((k, i) => (moved[k] += (vector[i] * pulls[a]) / (value + damping))),
      );
      const trial = moved.map(bounded);
      const trialResiduals = problem.residuals(trial);
      if (trialResiduals && dot(trialResiduals, trialResiduals) < cost) {
        [x, residuals] = [trial, trialResiduals];
        damping /= 10;
        break;
      }
      if (gain(damping) <= enough) return { ...here, converged: true };
    }
  }
}

/**
 * Independent one-σ displacements of the unknowns, for residuals of the given variance. The covariance
 * σ²(JᵀJ)⁻¹ is the sum of their outer products. What the data cannot fix comes out huge, never NaN.
 */
export function errorAxes(jacobian: readonly Float64Array[], variance = 1): number[][] {
  return principalAxes(jacobian).map(({ value, vector }) =>
    vector.map((part) => part * Math.sqrt(variance / value)),
  );
}

export function covariance(jacobian: readonly Float64Array[], variance = 1): number[][] {
  const axes = errorAxes(jacobian, variance);
  return axes.map((_, i) => axes.map((_, j) => axes.reduce((sum, axis) => sum + axis[i] * axis[j], 0)));
}

/** A value with its standard error. */
export interface Estimate {
  readonly value: number;
  readonly sigma: number;
}

/** A function of the unknowns with its standard error, from its change along each of the `errorAxes`. */
export function propagate(
  derive: (x: readonly number[]) => number,
  x: readonly number[],
  axes: readonly (readonly number[])[],
): Estimate {
  const value = derive(x);
  const change = (axis: readonly number[], sign: number): number =>
    Math.abs(derive(x.map((part, k) => part + sign * axis[k])) - value);
  return { value, sigma: Math.hypot(...axes.map((axis) => (change(axis, 1) + change(axis, -1)) / 2)) };
}
