import { analyze } from '../antenna/analysis.ts';
import { distinctWarnings, formulaWarnings } from '../antenna/warnings.ts';
import { attempt } from '../design/errors.ts';
import { targetSchema } from '../project/project.ts';
import { judgeTarget } from '../studies/verdict.ts';
import { antennaOf, defineJob, solveInput } from './job.ts';

export const headlineJobs = {
  /** The numbers that are always in sight. One job, so that the verdict is never of another design than they are. */
  headline: defineJob(solveInput.extend({ target: targetSchema }), ({ target, ...input }) => {
    const antenna = antennaOf(input);
    const analysis = analyze(antenna, target.portImpedance);
    const { band } = target;
    const judged = band && attempt(() => judgeTarget(antenna, { ...target, band }));
    // The design formula is not among these numbers, and its warnings would cast doubt on them.
    const ofFormula = formulaWarnings(antenna.design, analysis.formula).map(({ message }) => message);
    return {
      analysis,
      verdict: judged?.result ?? null,
      /** Why a target has no verdict. */
      unjudged: judged?.reason ?? null,
      warnings: distinctWarnings([
        ...analysis.warnings.filter(({ message }) => !ofFormula.includes(message)),
        ...(judged?.result?.warnings ?? []),
      ]),
    };
  }),
};
