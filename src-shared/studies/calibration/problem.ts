import type { SolverOptions } from '../../antenna/antenna.ts';
import { attempt } from '../../design/errors.ts';
import { rootMeanSquare } from '../../numerics/statistics.ts';
import { leastSquares } from '../../numerics/least-squares.ts';
import type { Evidence } from './evidence.ts';
import { Predictor } from './predictor.ts';
import { FIT_NAMES, UNKNOWNS, withValue, type FitName, type Prototype } from './unknowns.ts';

export interface Solution {
  readonly prototype: Prototype;
  /** Of all the evidence, one after the other. */
  readonly residuals: Float64Array;
  readonly cost: number;
  readonly converged: boolean;
}

/** What a fit makes small, and how it comes by the derivatives. */
export interface Measure {
  residuals(trial: Prototype): Float64Array | null;
  jacobian(trial: Prototype, residuals: Float64Array, afresh: () => Float64Array[]): Float64Array[];
}

/** Derivatives still hold this many spreads away, if the residuals have also moved by less than their noise. */
const SAME_SLOPES = 0.05;
/** Stop when the next step would move the unknowns by less than about a twentieth of their standard errors. */
const CLOSE_ENOUGH = 2.5e-3;
const MAX_ITERATIONS = 25;

/** The evidence against trial prototypes. Each unknown is measured in its own plausible spread. */
export class Problem {
  readonly start: Prototype;
  readonly evidence: readonly Evidence[];
  private readonly options: SolverOptions;
  private readonly onTrial: () => void;
  private readonly tried = new Map<string, Float64Array[] | null>();
  private latest: { key: string; predictor: Predictor };
  private slopes?: { at: Prototype; residuals: Float64Array; columns: Map<FitName, Float64Array> };

  constructor(start: Predictor, options: SolverOptions, evidence: readonly Evidence[], onTrial: () => void) {
    this.start = { ...start.design, gapOffset: 0 };
    this.latest = { key: JSON.stringify(this.start), predictor: start };
    this.options = options;
    this.evidence = evidence;
    this.onTrial = onTrial;
  }

  spread(name: FitName): number {
    return UNKNOWNS[name].spread(this.start);
  }

  /** How many spreads apart two prototypes are. */
  distance(a: Prototype, b: Prototype): number {
    return Math.hypot(
      ...FIT_NAMES.map((name) => (a[UNKNOWNS[name].field] - b[UNKNOWNS[name].field]) / this.spread(name)),
    );
  }

  predictor(prototype: Prototype): Predictor {
    const key = JSON.stringify(prototype);
    const { gapOffset, ...design } = prototype;
    if (key !== this.latest.key)
      this.latest = { key, predictor: new Predictor(design, this.options, gapOffset) };
    return this.latest.predictor;
  }

  /** The residuals of each piece of evidence; null for a prototype that is impossible or has no such resonance. */
  parts(prototype: Prototype): Float64Array[] | null {
    const key = JSON.stringify(prototype);
    let parts = this.tried.get(key);
    if (parts === undefined) {
      const predictor = this.predictor(prototype);
      parts = attempt(() => this.evidence.map((each) => each.residuals(predictor))).result;
      this.tried.set(key, parts);
      this.onTrial();
    }
    return parts;
  }

  /** The change of the residuals for one spread of each unknown. */
  jacobian(at: Prototype, names: readonly FitName[]): readonly Float64Array[] {
    return this.minimise(at, names, this.misfit(names), 0).jacobian;
  }

  solve(from: Prototype, names: readonly FitName[]): Solution {
    return this.minimise(from, names, this.misfit(names), MAX_ITERATIONS);
  }

  /** Makes any measure of a prototype small. It must be possible at `from`. */
  minimise(
    from: Prototype,
    names: readonly FitName[],
    measure: Measure,
    maxIterations: number,
  ): Solution & { readonly jacobian: readonly Float64Array[] } {
    const origin = (name: FitName): number => from[UNKNOWNS[name].field];
    const moved = (x: readonly number[]): Prototype =>
      names.reduce(
        (trial, name, k) =>
          withValue(trial, name, Math.max(UNKNOWNS[name].min, origin(name) + x[k] * this.spread(name))),
        from,
      );
    const first = measure.residuals(from);
    const count = first?.length ?? 1;
    const fit = leastSquares({
      residuals: (x) => (x.every((part) => part === 0) ? first : measure.residuals(moved(x))),
      jacobian: (x, residuals, afresh) => measure.jacobian(moved(x), residuals, afresh),
      start: names.map(() => 0),
      steps: names.map((name) => UNKNOWNS[name].step),
      lower: names.map((name) => (UNKNOWNS[name].min - origin(name)) / this.spread(name)),
      tolerance: CLOSE_ENOUGH / count,
      negligibleGain: 1e-8,
      maxIterations,
    });
    return { ...fit, prototype: moved(fit.x) };
  }

  private misfit(names: readonly FitName[]): Measure {
    return {
      residuals: (trial) => {
        const parts = this.parts(trial);
        return parts && Float64Array.from(parts.flatMap((part) => [...part]));
      },
      jacobian: (at, residuals, afresh) => {
        const { slopes } = this;
        const known = names.flatMap((name) => slopes?.columns.get(name) ?? []);
        const stillHold =
          slopes &&
          known.length === names.length &&
          this.distance(at, slopes.at) < SAME_SLOPES &&
          rootMeanSquare(residuals.map((r, i) => r - slopes.residuals[i])) < 1;
        if (stillHold) return known;
        const columns = afresh();
        this.slopes = { at, residuals, columns: new Map(names.map((name, k) => [name, columns[k]])) };
        return columns;
      },
    };
  }
}
