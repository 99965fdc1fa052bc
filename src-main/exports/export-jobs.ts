/** The jobs that need Node. The solver process runs them beside those of src-shared/jobs. */
export const exportJobs = {};
