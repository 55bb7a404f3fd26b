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

/** The best time of each job in ms. The jobs take turns, so that a busy spell hits them all. */
export function bestTimes(jobs, { rounds, duration, warmUp }) {
  for (const job of jobs) timeOf(job, warmUp);
  const best = jobs.map(() => Infinity);
  for (let round = 0; round < rounds; round++)
    jobs.forEach((job, i) => (best[i] = Math.min(best[i], timeOf(job, duration))));
  return best;
}
