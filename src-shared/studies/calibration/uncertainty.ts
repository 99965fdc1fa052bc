import { covariance } from '../../numerics/least-squares.ts';
import { dot } from '../../numerics/statistics.ts';
import type { Problem } from './problem.ts';
import type { FitName, Prototype } from './unknowns.ts';

/** An unknown, and the others whose effect on the data is much like its own. */
export interface Likeness {
  readonly name: FitName;
  readonly partners: readonly FitName[];
  /** With the combination of its partners that mimics it best. */
  readonly correlation: number;
}

/** Beyond this the difference between two unknowns is smaller than the model's own errors. */
const INSEPARABLE = 0.9995;
const ALIKE = 0.99;

/** How well the `others` columns mimic `column`, and the size of what they leave of it. */
function mimic(
  name: FitName,
  column: Float64Array,
  others: ReadonlyMap<FitName, Float64Array>,
): Likeness & { readonly rest: number } {
  const columns = [...others.values()];
  const overlaps = columns.map((other) => dot(other, column));
  const weights = covariance(columns).map((row) => dot(row, overlaps));
  const [whole, explained] = [dot(column, column), Math.max(0, dot(weights, overlaps))];
  return {
    name,
    partners: [...others.keys()].filter(
      (_, k) => weights[k] ** 2 * dot(columns[k], columns[k]) > 0.01 * whole,
    ),
    correlation: whole > 0 ? Math.sqrt(Math.min(1, explained / whole)) : 0,
    rest: Math.sqrt(Math.max(0, whole - explained)),
  };
}

/**
 * Takes the unknowns in turn, and holds one that those before it can mimic, or that the data fix no better than its
 * plausible spread. A held unknown without partners has too little effect on the data.
 */
export function sortUnknowns(
  problem: Problem,
  at: Prototype,
  names: readonly FitName[],
  isOneDip: boolean,
): { free: FitName[]; held: Likeness[]; alike: Likeness[] } {
  const free = new Map<FitName, Float64Array>();
  const [held, alike]: Likeness[][] = [[], []];
  problem.jacobian(at, names).forEach((column, k) => {
    const { rest, ...likeness } = mimic(names[k], column, free);
    if (dot(column, column) < 1) held.push({ ...likeness, partners: [] });
    else if (rest < 1 || likeness.correlation > INSEPARABLE) held.push(likeness);
    // Only the dip's shape could part these two, and that depends far more on the loss and the feed.
    else if (isOneDip && names[k] === 'radius' && free.has('eps_r'))
      held.push({ ...likeness, partners: ['eps_r'] });
    else {
      free.set(names[k], column);
      if (likeness.correlation > ALIKE) alike.push(likeness);
    }
  });
  return { free: [...free.keys()], held, alike };
}

/**
 * Standard errors in SI, and the degrees of freedom that each piece of evidence gave the fit. An error e in the
 * residuals moves the fit by G·e, with G = (JᵀJ)⁻¹Jᵀ. Each piece has the variance that its own residuals show,
 * and a held unknown may be off by its spread.
 */
export function standardErrors(
  problem: Problem,
  at: Prototype,
  parts: readonly Float64Array[],
  free: readonly FitName[],
  held: readonly FitName[],
): { sigmas: number[]; leverages: number[] } {
  const jacobian = problem.jacobian(at, free);
  const influence = covariance(jacobian).map((row) =>
    jacobian[0].map((_, i) => row.reduce((sum, entry, k) => sum + entry * jacobian[k][i], 0)),
  );
  const heldColumns = problem.jacobian(at, held);
  const variances = influence.map((row) =>
    heldColumns.reduce((sum, column) => sum + dot(row, column) ** 2, 0),
  );
  let end = 0;
  const leverages = parts.map((part, s) => {
    const from = end;
    end += part.length;
    const rows = influence.map((row) => row.subarray(from, end));
    const leverage = rows.reduce((sum, row, k) => sum + dot(row, jacobian[k].subarray(from, end)), 0);
    const variance = problem.evidence[s].variance(part, leverage);
    rows.forEach((row, k) => (variances[k] += variance * dot(row, row)));
    return leverage;
  });
  return { sigmas: free.map((name, k) => Math.sqrt(variances[k]) * problem.spread(name)), leverages };
}
