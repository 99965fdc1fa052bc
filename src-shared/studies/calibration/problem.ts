import type { SolverOptions } from '../../antenna/antenna.ts';
import type { Design } from '../../design/design.ts';
import { attempt } from '../../design/errors.ts';
import { leastSquares } from '../../numerics/least-squares.ts';
import type { Evidence } from './evidence.ts';
import { Predictor } from './predictor.ts';
import { UNKNOWNS, withValue, type FitName, type Prototype } from './unknowns.ts';

export interface Solution {
  readonly prototype: Prototype;
  /** Of all the evidence, one after the other. */
  readonly residuals: Float64Array;
  readonly cost: number;
  readonly converged: boolean;
}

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

  constructor(design: Design, options: SolverOptions, evidence: readonly Evidence[], onTrial: () => void) {
    this.start = { ...design, gapOffset: 0 };
    this.options = options;
    this.evidence = evidence;
    this.onTrial = onTrial;
  }

  spread(name: FitName): number {
    return UNKNOWNS[name].spread(this.start);
  }

  predictor({ gapOffset, ...design }: Prototype): Predictor {
    return new Predictor(design, this.options, gapOffset);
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
    return this.minimise(at, names, (trial) => this.residuals(trial), 0).jacobian;
  }

  solve(from: Prototype, names: readonly FitName[]): Solution {
    return this.minimise(from, names, (trial) => this.residuals(trial), MAX_ITERATIONS);
  }

  /** Makes any measure of a prototype small. It must be possible at `from`. */
  minimise(
    from: Prototype,
    names: readonly FitName[],
    measure: (trial: Prototype) => Float64Array | null,
    maxIterations: number,
  ): Solution & { readonly jacobian: readonly Float64Array[] } {
    const origin = (name: FitName): number => from[UNKNOWNS[name].field];
    const moved = (x: readonly number[]): Prototype =>
      names.reduce(
        (trial, name, k) =>
          withValue(trial, name, Math.max(UNKNOWNS[name].min, origin(name) + x[k] * this.spread(name))),
        from,
      );
    const first = measure(from);
    const count = first?.length ?? 1;
    const fit = leastSquares({
      residuals: (x) => (x.every((part) => part === 0) ? first : measure(moved(x))),
      start: names.map(() => 0),
      steps: names.map((name) => UNKNOWNS[name].step),
      lower: names.map((name) => (UNKNOWNS[name].min - origin(name)) / this.spread(name)),
      tolerance: CLOSE_ENOUGH / count,
      negligibleGain: 1e-8,
      maxIterations,
    });
    return { ...fit, prototype: moved(fit.x) };
  }

  private residuals(prototype: Prototype): Float64Array | null {
    const parts = this.parts(prototype);
    return parts && Float64Array.from(parts.flatMap((part) => [...part]));
  }
}
