export const boardJobs = {};
