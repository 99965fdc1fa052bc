import { Antenna } from '../../src-shared/antenna/antenna.ts';
import { designFormula } from '../../src-shared/antenna/formula.ts';
import { checkDesign } from '../../src-shared/design/check.ts';
import { SPEED_OF_LIGHT } from '../../src-shared/design/constants.ts';
import { stackHeight } from '../../src-shared/design/design.ts';
import { attempt } from '../../src-shared/design/errors.ts';
import type { Hertz, Metres } from '../../src-shared/design/units.ts';
import type { ReportProgress } from '../../src-shared/jobs/job.ts';
import { linspace } from '../../src-shared/numerics/grid.ts';
import type { Solver } from './solver.ts';

export interface GapPoint {
  readonly gap: Metres;
  /** Null where there is none. */
  readonly resonance: Hertz | null;
  readonly formula: Hertz | null;
}

const POINTS = { cavity: 41, spectral: 33, fem: 6 };

/** From a third of the design's clearance to thrice its gap, short of the first cut-on if the design is. */
function gapRange({ antenna: { design }, analysis }: Solver, measured: readonly Metres[]): [Metres, Metres] {
  const stack = stackHeight(design);
  const belowCutOn = (0.45 * SPEED_OF_LIGHT) / analysis.resonance;
  const gap = design.gap < Infinity ? design.gap : stack + belowCutOn / 3;
  const low = stack + Math.min(gap - stack, belowCutOn) / 3;
  const high = Math.max(1.1 * gap, Math.min(3 * gap, belowCutOn));
  const possible = measured.filter((each) => each > stack && each < Infinity);
  return [possible.reduce((a, b) => Math.min(a, b), low), possible.reduce((a, b) => Math.max(a, b), high)];
}

/** The resonance over a range of gaps that holds the design's own and the `measured` ones. */
export function gapCurve(solver: Solver, measured: readonly Metres[], report: ReportProgress): GapPoint[] {
  const { antenna } = solver;
  const { design } = antenna;
  const [low, high] = gapRange(solver, measured);
  // The resonance moves fastest in a narrow gap, so the steps are shortest there.
  const steps = Array.from(linspace(Math.log(low), Math.log(high), POINTS[antenna.model]), (power) =>
    Number(Math.exp(power).toPrecision(4)),
  );
  // The design's own gap is already solved, and stands in for an inner step that lies close to it.
  const halfStep = Math.log(high / low) / (steps.length - 1) / 2;
  const others = steps.filter(
    (gap, i) => i === 0 || i === steps.length - 1 || Math.abs(Math.log(gap / design.gap)) > halfStep,
  );
  const gaps = [...new Set([...others, design.gap])].filter(Number.isFinite).sort((a, b) => a - b);
  return gaps.flatMap((gap, i) => {
    report(i / gaps.length);
    const moved = attempt(() => checkDesign({ ...design, gap })).result;
    if (!moved) return [];
    const solved = gap === design.gap ? antenna : new Antenna(moved, antenna);
    const resonance = attempt(() => solved.resonance().frequency).result;
    return [{ gap, resonance, formula: designFormula(moved)?.frequency ?? null }];
  });
}
