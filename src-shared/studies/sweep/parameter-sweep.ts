import { analyze, analyzeResonance, type ResonanceAnalysis } from '../../antenna/analysis.ts';
import { Antenna, type SolverOptions } from '../../antenna/antenna.ts';
import { designFormula, type FormulaResult } from '../../antenna/formula.ts';
import type { Landmarks } from '../../antenna/landmarks.ts';
import { checkDesign, designProblems } from '../../design/check.ts';
import type { Design } from '../../design/design.ts';
import { attempt, type Warning } from '../../design/errors.ts';
import { formatParameter, PARAMETERS, type Parameter } from '../../design/parameters.ts';
import type { Ohms, Unit } from '../../design/units.ts';

export const MAX_SWEEP_POINTS = 1_000_000;

export interface SweepOptions extends SolverOptions {
  readonly portImpedance?: Ohms;
  /** Leaves out the peak, the match and the band, which need the impedance. */
  readonly only?: 'resonance';
}

export interface SweepRow {
  /** The parameter, in SI. */
  readonly value: number;
  /** Null where the design is impossible or has no resonance; `reason` then says which. */
  readonly analysis: (ResonanceAnalysis & Partial<Landmarks>) | null;
  readonly reason: string | null;
  /** There even where the model found no resonance. */
  readonly formula: FormulaResult | null;
}

export function* sweepParameter(
  design: Design,
  parameter: Parameter,
  values: Iterable<number>,
  options: SweepOptions,
): Generator<SweepRow> {
  const unmoved = new Antenna(design, options);
  for (const value of values) {
    const changed = parameter.set(design, value);
    const { result: analysis, reason } = attempt(() => {
      checkDesign(changed);
      const antenna =
        parameter === PARAMETERS.feed_offset ? unmoved.withFeed(value) : new Antenna(changed, options);
      return options.only ? analyzeResonance(antenna) : analyze(antenna, options.portImpedance);
    });
    const formula = analysis
      ? analysis.formula
      : designProblems(changed).length > 0
        ? null
        : designFormula(changed);
    yield { value, analysis, reason, formula };
  }
}

export const rowWarnings = ({ analysis, reason }: SweepRow): readonly Warning[] =>
  analysis?.warnings ?? [{ code: 'no-result', message: `No result: ${reason}.` }];

const MOST_RANGES_NAMED = 4;

/** Gathers the rows' warnings into one of each kind, which says where in the sweep it applies. */
export class SweepWarnings {
  private readonly kinds = new Map<
    string,
    { message: string; lastRow: number; ranges: [number, number][] }
  >();
  private rows = 0;

  add(row: SweepRow): void {
    for (const { code, message } of rowWarnings(row)) {
      const kind = this.kinds.get(code) ?? { message, lastRow: -2, ranges: [] };
      if (kind.lastRow === this.rows - 1) kind.ranges[kind.ranges.length - 1][1] = row.value;
      else kind.ranges.push([row.value, row.value]);
      kind.lastRow = this.rows;
      this.kinds.set(code, kind);
    }
    this.rows++;
  }

  list(parameter: Parameter, unit?: Unit): Warning[] {
    const show = (value: number): string => formatParameter(parameter, value, unit);
    return Array.from(this.kinds, ([code, { message, ranges }]) => {
      const named = ranges
        .slice(0, MOST_RANGES_NAMED)
        .map(([from, to]) => (from === to ? show(from) : `${show(from)} to ${show(to)}`));
      const more = ranges.length > named.length ? ` and ${ranges.length - named.length} more ranges` : '';
      const [first, last] = [ranges[0][0], ranges[ranges.length - 1][1]];
      const example = first !== last && /\d/.test(message) ? ` (figures at ${show(first)})` : '';
      return { code, message: `${parameter.label} ${named.join(', ')}${more}${example}: ${message}` };
    });
  }
}
