import type { Analysis } from '../../../src-shared/antenna/analysis.ts';
import { reflection, toDecibels } from '../../../src-shared/antenna/reflection.ts';
import { distinctWarnings } from '../../../src-shared/antenna/warnings.ts';
import { attempt, InputError, type Warning } from '../../../src-shared/design/errors.ts';
import { formatFrequency, type Band, type Decibels, type Hertz } from '../../../src-shared/design/units.ts';
import type { ReportProgress } from '../../../src-shared/jobs/job.ts';
import { abs, arg, complexAt, type Complex } from '../../../src-shared/numerics/complex.ts';
import { linspace } from '../../../src-shared/numerics/grid.ts';
import { responseAt } from '../../../src-shared/studies/sweep/response.ts';
import { DEFAULT_POINTS, type Settings } from '../formats.ts';
import { defaultSpan, type Solver } from '../solver.ts';

export interface CurvePoint {
  readonly frequency: Hertz;
  readonly impedance: Complex;
  readonly s11: Complex;
  readonly level: Decibels;
  readonly degrees: number;
}

/** The response at even steps, as the data files hold it. */
export interface Curve {
  readonly points: readonly CurvePoint[];
  readonly summary: string;
  readonly warnings: readonly Warning[];
}

function stepWarnings(analysis: Analysis | null, { low, high }: Band, count: number): Warning[] {
  if (!analysis || analysis.resonance < low || analysis.resonance > high) return [];
  const [step, width] = [(high - low) / (count - 1), analysis.resonance / analysis.q.total];
  if (step < width / 2) return [];
  const message = `Steps of ${formatFrequency(step, 3)} are coarse for a resonance ${formatFrequency(width, 3)} wide, so its dip may be missed. Use more points or a narrower span.`;
  return [{ code: 'coarse-steps', message }];
}

export function curveOf(solver: Solver, settings: Settings, report: ReportProgress): Curve {
  const { antenna, target } = solver;
  const { span = defaultSpan(solver), points: count = DEFAULT_POINTS } = settings;
  if (span.low === span.high) throw new InputError('the last frequency must be above the first');
  const response = responseAt(antenna, linspace(span.low, span.high, count), report);
  const points = Array.from(response.frequencies, (frequency, i) => {
    const impedance = complexAt(response.impedance, i);
    const s11 = reflection(impedance, target.portImpedance);
    return { frequency, impedance, s11, level: toDecibels(abs(s11)), degrees: (arg(s11) * 180) / Math.PI };
  });
  const analysis = attempt(() => solver.analysis).result;
  return {
    points,
    summary: `${count} points from ${formatFrequency(span.low)} to ${formatFrequency(span.high)}, ${antenna.model} model, S11 in ${target.portImpedance} Ω`,
    warnings: distinctWarnings([...response.warnings, ...stepWarnings(analysis, span, count)]),
  };
}
