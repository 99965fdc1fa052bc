import { materialSchema } from '../design/laminates.ts';
import { z } from '../design/zod.ts';
import { compareLaminates } from '../studies/synthesis/compare-laminates.ts';
import { radiusTrim } from '../studies/synthesis/radius-trim.ts';
import { reportSynthesis } from '../studies/synthesis/report.ts';
import { requirementSchema } from '../studies/synthesis/requirement.ts';
import { synthesize } from '../studies/synthesis/synthesize.ts';
import { centreDesign } from '../studies/yield/centre.ts';
import { solveChunk } from '../studies/yield/chunk.ts';
import { yieldPlanSchema } from '../studies/yield/plan-schema.ts';
import { planYield } from '../studies/yield/plan.ts';
import { toleranceRequestSchema, yieldRequestSchema } from '../studies/yield/request.ts';
import { studyTolerances } from '../studies/yield/tolerance-study.ts';
import { toDesign } from '../design/design-file.ts';
import { checkedDesign, defineJob, solveInput } from './job.ts';

const synthesisInput = solveInput.extend({ requirement: requirementSchema });

export const studyJobs = {
  /** The design need not be possible as it stands, since its radius and feed are replaced. */
  synthesize: defineJob(synthesisInput, ({ design, requirement, ...solver }, report) =>
    reportSynthesis(synthesize(toDesign(design), solver, requirement, report), solver, requirement),
  ),
  compareLaminates: defineJob(
    synthesisInput.extend({ materials: z.array(materialSchema) }),
    (input, report) =>
      compareLaminates(checkedDesign(input), input.model, input.requirement, input.materials, report),
  ),
  radiusTrim: defineJob(solveInput.extend({ target: z.number(), portImpedance: z.number() }), (input) =>
    radiusTrim(checkedDesign(input), input, input.target, input.portImpedance),
  ),
  studyTolerances: defineJob(toleranceRequestSchema, studyTolerances),
  planYield: defineJob(yieldRequestSchema, planYield),
  yieldChunk: defineJob(
    z.object({ request: yieldRequestSchema, plan: yieldPlanSchema, chunk: z.number().int().min(0) }),
    ({ request, plan, chunk }) => solveChunk(request, plan, chunk),
  ),
  centreDesign: defineJob(yieldRequestSchema, centreDesign),
};
