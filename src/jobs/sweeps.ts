import { asPart } from '../core/base/task.ts';
import { followDrift } from '../core/studies/error/drift.ts';
import { sweepPoint } from '../core/studies/sweeps/sweep-point.ts';
import { timeRun } from '../core/studies/sweeps/timing.ts';
import { resolveRun } from '../scene/resolve.ts';
import { truthTask, type RunInput } from './runs.ts';

const SHARE_OF_TRUTH = 0.1;

export const SWEEPS_JOBS = {
  /** The cost and the errors of one run. */
  sweepPoint({ equations, run }: RunInput) {
    function* task() {
      const setup = resolveRun(equations, run);
      const truth = yield* asPart(truthTask(equations), 0, SHARE_OF_TRUTH);
      return yield* asPart(sweepPoint(setup, truth), SHARE_OF_TRUTH, 1);
    }
    return { task: task() };
  },

  /** The seconds that one run takes. Ask only for runs whose `sweepPoint` kept within its limit. */
  timing: ({ equations, run }: RunInput) => ({
    task: timeRun(resolveRun(equations, run), () => performance.now()),
  }),

  drift: ({ equations, run, times }: RunInput & { times: number }) =>
    followDrift(resolveRun(equations, run), times),
};
