import { followDrift } from '../core/studies/error/drift.ts';
import { sweepPoint } from '../core/studies/sweeps/sweep-point.ts';
import { timeRun } from '../core/studies/sweeps/timing.ts';
import { resolveRun } from '../scene/resolve.ts';
import { againstTruth, type RunInput } from './runs.ts';

const SHARE_OF_TRUTH = 0.1;

export const SWEEPS_JOBS = {
  /** The cost and the errors of one run. */
  sweepPoint: (input: RunInput) => ({ task: againstTruth(input, SHARE_OF_TRUTH, sweepPoint) }),

  /** The seconds that one run takes. Ask only for runs whose `sweepPoint` kept within its limit. */
  timing: ({ equations, run }: RunInput) => ({
    task: timeRun(resolveRun(equations, run), () => performance.now()),
  }),

  drift: ({ equations, run, times }: RunInput & { times: number }) =>
    followDrift(resolveRun(equations, run), times),
};
