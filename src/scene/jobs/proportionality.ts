export const PROPORTIONALITY_JOBS = {};
