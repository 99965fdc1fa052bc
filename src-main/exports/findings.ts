import { distinctWarnings } from '../../src-shared/antenna/warnings.ts';
import type { Warning } from '../../src-shared/design/errors.ts';
import type { ReportProgress } from '../../src-shared/jobs/job.ts';
import { calibrationOf } from '../../src-shared/studies/calibration/record.ts';
import { storedYield } from '../../src-shared/studies/yield/stored-yield.ts';
import type { YieldReport } from '../../src-shared/studies/yield/yield-report.ts';
import type { Settings } from './formats.ts';
import { gapCurve, type GapPoint } from './gap-curve.ts';
import { isOfThisBoard, measuredOf, type Measured } from './measured.ts';
import { Solver } from './solver.ts';
import type { Subject } from './source.ts';
import { verdictOf, type Verdict } from './verdict.ts';

export type Calibration = NonNullable<ReturnType<typeof calibrationOf>>;

/** All that is known of a design, as the sheet and the workbook report it. */
export interface Findings {
  readonly solver: Solver;
  readonly verdict: Verdict;
  readonly overGap: readonly GapPoint[];
  readonly measured: Measured;
  readonly calibration?: Calibration;
  /** Only a study of the design as it now is. */
  readonly yieldReport?: YieldReport;
}

export function findingsOf(subject: Subject, settings: Settings, report: ReportProgress): Findings {
  const solver = new Solver(subject, settings);
  const verdict = verdictOf(solver);
  const measured = measuredOf(subject, solver, (fraction) => report(fraction / 2));
  const gaps = measured.points.filter(isOfThisBoard).map(({ gap }) => gap);
  const study = storedYield(subject.design, subject.project.target);
  return {
    solver,
    verdict,
    overGap: gapCurve(solver, gaps, (fraction) => report(0.5 + fraction / 2)),
    measured,
    calibration: calibrationOf(subject.design),
    yieldReport: study?.stale ? undefined : study?.report,
  };
}

const YIELD_LEFT_OUT: Warning = {
  code: 'stale-yield',
  message:
    'The design or its target has changed since the yield study, which is therefore left out. Run it again.',
};

/** Every warning once: the model's, those of the exported `curve`, and those of each study under its name. */
export function allWarnings({ design }: Subject, findings: Findings, curve: readonly Warning[]): Warning[] {
  const { solver, verdict, measured, calibration, yieldReport } = findings;
  const own = distinctWarnings([...solver.analysis.warnings, ...verdict.warnings, ...curve]);
  const said = new Set(own.map(({ message }) => message));
  const ofStudy = (study: string, warnings: readonly Warning[] = []): Warning[] =>
    warnings
      .filter(({ message }) => !said.has(message) && said.add(message))
      .map(({ code, message }) => ({ code, message: `${study}: ${message}` }));
  return [
    ...own,
    ...ofStudy('Measurements', measured.warnings),
    ...ofStudy('Calibration', calibration?.record.warnings),
    ...ofStudy('Yield', yieldReport?.warnings),
    ...(design.studies.yield && !yieldReport ? [YIELD_LEFT_OUT] : []),
  ];
}
