import { asPart } from '../core/base/task.ts';
import { computeFan } from '../core/studies/error/fan.ts';
import { referenceMethods, resolveRun } from '../scene/resolve.ts';
import { truthTask, type RunInput } from './runs.ts';

export const FAN_JOBS = {
  /** The exact solutions through the points of a run. */
  fan({ equations, run }: RunInput) {
    function* task() {
      const setup = resolveRun(equations, run);
      const truth = yield* asPart(truthTask(equations), 0, 0.2);
      return yield* asPart(computeFan(setup, truth, referenceMethods()), 0.2, 1);
    }
    return { task: task() };
  },
};
