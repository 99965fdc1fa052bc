import { z } from '../design/zod.ts';
import { inspectMeasurement } from '../measurement/read/read-measurement.ts';
import { findResonances } from '../measurement/resonance/find-resonances.ts';
import { readOptionsSchema, traceSchema } from '../measurement/types.ts';
import { defineJob } from './job.ts';

export const importJobs = {
  inspectMeasurement: defineJob(
    z.object({
      bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
      fileName: z.string(),
      options: readOptionsSchema,
    }),
    ({ bytes, fileName, options }) => inspectMeasurement(bytes, fileName, options),
  ),

  resonances: defineJob(traceSchema, findResonances),
};
