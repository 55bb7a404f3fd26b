import { typicalTimes } from './timing.js';

const TARGET = 12;
const STEPS = [100_000, 1_000_000];
const MEGABYTE = 1e6;

function bytesInUse() {
  // The second collection waits until the buffers that the first one found have been freed.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

export function scaling(problem, ours) {
  const jobs = STEPS.map((steps) => () => ours({ method: 'dormand-prince-5-4', steps, maxSteps: steps }));
  const times = typicalTimes(jobs, { rounds: 6, duration: 200, warmUp: 200 });
  const megabytes = jobs.map((job) => {
    const before = bytesInUse();
    job();
    return (bytesInUse() - before) / MEGABYTE;
  });
  const row = (what, [few, many], unit) => ({
    what: `Ten times the steps, ${what}, ${problem.name}`,
    figure: `${many.toFixed(1)} ${unit} (${(many / few).toFixed(1)}×)`,
    baseline: `${few.toFixed(1)} ${unit} for ${STEPS[0].toLocaleString('en')}`,
    target: `≤ ${TARGET}×`,
    holds: many <= TARGET * few,
  });
  return [row('time', times, 'ms'), row('memory', megabytes, 'MB')];
}
