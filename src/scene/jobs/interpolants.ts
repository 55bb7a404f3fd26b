export const INTERPOLANTS_JOBS = {};
