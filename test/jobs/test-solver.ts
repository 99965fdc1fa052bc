import { serve } from '../../src-main/jobs/serve.ts';
import { InputError } from '../../src-shared/design/errors.ts';
import { z } from '../../src-shared/design/zod.ts';
import { defineJob } from '../../src-shared/jobs/job.ts';

serve({
  echo: defineJob(z.object({ value: z.unknown() }), ({ value }) => ({ value, pid: process.pid })),
  refuse: defineJob(z.null(), () => {
    throw new InputError('the pin is outside the patch');
  }),
  crash: defineJob(z.null(), () => process.kill(process.pid, 'SIGKILL')),
  /** Never ends, and reports its process id as its progress. */
  spin: defineJob(z.null(), (_, report) => {
    for (;;) report(process.pid);
  }),
});
