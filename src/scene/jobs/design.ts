export const DESIGN_JOBS = {};
