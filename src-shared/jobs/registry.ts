import { antennaJobs } from './antenna-jobs.ts';
import { boardJobs } from './board-jobs.ts';
import { calibrationJobs } from './calibration-jobs.ts';
import { headlineJobs } from './headline-jobs.ts';
import { importJobs } from './import-jobs.ts';
import { studyJobs } from './study-jobs.ts';

/** Every job that a solver process can run, by name. */
export const JOBS = {
  ...antennaJobs,
  ...headlineJobs,
  ...boardJobs,
  ...importJobs,
  ...calibrationJobs,
  ...studyJobs,
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]['run']>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]['run']>>;
