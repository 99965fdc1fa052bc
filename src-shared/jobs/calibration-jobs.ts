import { z } from '../design/zod.ts';
import { calibrate } from '../studies/calibration/calibrate.ts';
import { COMPARED_MODELS, compareMeasurements } from '../studies/calibration/compare-measurements.ts';
import { sourceSchema } from '../studies/calibration/sources.ts';
import { FIT_NAMES } from '../studies/calibration/unknowns.ts';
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

  calibrate: defineJob(measuredInput.extend({ fit: z.array(z.enum(FIT_NAMES)) }), (input, report) =>
    calibrate(input.design, input.sources, { ...input, report }),
  ),
};
