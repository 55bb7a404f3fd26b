export const DETEST_JOBS = {};
