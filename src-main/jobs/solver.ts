import { serve } from './serve.ts';
import { SOLVER_JOBS } from './solver-jobs.ts';

serve(SOLVER_JOBS);
