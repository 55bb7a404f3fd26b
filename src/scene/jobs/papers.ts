export const PAPER_JOBS = {};
