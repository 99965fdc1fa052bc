import type { Warning } from '../../src-shared/design/errors.ts';
import { storedYield } from '../../src-shared/studies/yield/stored-yield.ts';
import type { YieldReport } from '../../src-shared/studies/yield/yield-report.ts';
import type { Settings } from './formats.ts';
import { Solver } from './solver.ts';
import type { Source } from './source.ts';
import { verdictOf, type Verdict } from './verdict.ts';

/** All that is known of a design, as the sheet and the workbook report it. */
export interface Findings {
  readonly solver: Solver;
  readonly verdict: Verdict;
  /** Only a study of the design as it now is. */
  readonly yieldReport?: YieldReport;
  readonly warnings: readonly Warning[];
}

const STALE_YIELD: Warning = {
  code: 'stale-yield',
  message:
    'The design or its target has changed since the yield study, which is therefore left out. Run it again.',
};

export function findingsOf(source: Source, settings: Settings): Findings {
  const solver = new Solver(source, settings);
  const verdict = verdictOf(solver);
  const study = storedYield(source.design, source.project.target);
  const yieldReport = study?.stale ? undefined : study?.report;
  return {
    solver,
    verdict,
    yieldReport,
    warnings: [
      ...solver.analysis.warnings,
      ...verdict.warnings,
      ...(study?.stale ? [STALE_YIELD] : (yieldReport?.warnings ?? [])),
    ],
  };
}
