import { z } from '../design/zod.ts';
import { COMPARED_MODELS, compareMeasurements } from '../studies/calibration/compare-measurements.ts';
import { sourceSchema } from '../studies/calibration/sources.ts';
import { checkedDesign, defineJob, solveInput } from './job.ts';

const measuredInput = solveInput.extend({
  sources: z.array(sourceSchema),
  portImpedance: z.number().positive().optional(),
});

export const calibrationJobs = {
  compareMeasurements: defineJob(
    measuredInput.omit({ model: true }).extend({ models: z.array(z.enum(COMPARED_MODELS)).optional() }),
    (input, report) => compareMeasurements(checkedDesign(input), input.sources, { ...input, report }),
  ),
};
