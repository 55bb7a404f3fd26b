export const FAN_JOBS = {};
