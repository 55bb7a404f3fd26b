export const BLOCK_JOBS = {};
