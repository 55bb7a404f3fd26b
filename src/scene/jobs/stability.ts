export const STABILITY_JOBS = {};
