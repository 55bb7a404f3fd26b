export const ANALYSIS_JOBS = {};
