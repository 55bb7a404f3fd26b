import type { Task } from '../../base/task.ts';
import { startRun, unchecked, type RunSetup } from '../../schemes/run.ts';

/** A batch of repeats lasts at least this long, since browsers coarsen their clocks to as much as 1 ms. */
const BATCH_MS = 10;
const BATCHES = 5;

/**
 * The seconds that a run takes: its mean in the quickest of a few batches, since warming up and
 * other programs only ever add time. The clock stops while the task is paused.
 */
export function* timeRun(setup: RunSetup, now: () => number): Task<number> {
  let best = Infinity;
  for (let batch = 0; batch < BATCHES; batch++) {
    let [spent, repeats] = [0, 0];
    for (; spent < BATCH_MS; repeats++) {
      const run = startRun(unchecked(setup), Infinity);
      for (let done = false; !done;) {
        const start = now();
        done = run.task.next().done === true;
        spent += now() - start;
        if (!done) run.flush();
        yield batch / BATCHES;
      }
    }
    best = Math.min(best, spent / repeats);
  }
  return best / 1000;
}
