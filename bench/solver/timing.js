import { median } from '../percentile.js';

/** Milliseconds of CPU time, in all threads of this process, so that collecting garbage counts. */
function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The CPU time of one call, averaged over at least `duration` ms. */
function timeOf(job, duration) {
  const [start, until] = [cpuTime(), performance.now() + duration];
  let calls = 0;
  do {
    job();
    calls++;
  } while (performance.now() < until || cpuTime() - start < duration);
  return (cpuTime() - start) / calls;
}

const geometricMean = (values) => Math.exp(values.reduce((sum, x) => sum + Math.log(x), 0) / values.length);

/**
 * The typical time of each job in ms. A shared machine has quick and slow spells, so the jobs take turns, and each
 * is measured against the pace of its own round.
 */
export function typicalTimes(jobs, { rounds, duration, warmUp }) {
  for (const job of jobs) timeOf(job, warmUp);
  const table = Array.from({ length: rounds }, () => jobs.map((job) => timeOf(job, duration)));
  const paces = table.map(geometricMean);
  return jobs.map((_, i) => median(paces) * median(table.map((times, round) => times[i] / paces[round])));
}
