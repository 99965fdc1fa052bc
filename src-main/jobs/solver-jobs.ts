import { JOBS } from '../../src-shared/jobs/registry.ts';
import { exportJobs } from '../exports/export-jobs.ts';

/** The shared jobs, and those that need Node. */
export const SOLVER_JOBS = { ...JOBS, ...exportJobs };

type SolverJobs = typeof SOLVER_JOBS;
export type JobName = keyof SolverJobs;
export type JobInput<Name extends JobName> = Parameters<SolverJobs[Name]['run']>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<SolverJobs[Name]['run']>>;
