import { z } from '../../src-shared/design/zod.ts';
import { defineJob } from '../../src-shared/jobs/job.ts';
import { exportDesign } from './export-design.ts';
import { FORMATS, settingsSchema } from './formats.ts';
import { subjectSchema } from './source.ts';

/** The jobs that need Node. The solver process runs them beside those of src-shared/jobs. */
export const exportJobs = {
  exportDesign: defineJob(
    z.object({ format: z.enum(FORMATS), subject: subjectSchema, settings: settingsSchema }),
    ({ format, subject, settings }, report) => exportDesign(format, subject, settings, report),
  ),
};
