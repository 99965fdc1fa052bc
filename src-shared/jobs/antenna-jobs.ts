export const antennaJobs = {};
