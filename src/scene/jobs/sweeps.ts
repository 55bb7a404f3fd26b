export const SWEEPS_JOBS = {};
