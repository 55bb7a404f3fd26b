import { memoize } from '../core/base/memo.ts';
import { asJob, asPart, shared, type Task } from '../core/base/task.ts';
import { completeRun, unchecked } from '../core/schemes/run.ts';
import { interpolantCurves, type CurveRequest } from '../core/studies/interpolants/interpolant-curves.ts';
import { smoothnessOf } from '../core/studies/interpolants/interpolant-jumps.ts';
import type { Solved } from '../core/studies/interpolants/run-interpolants.ts';
import { referenceMethods, resolveRun } from '../scene/resolve.ts';
import { truthTask, type RunInput } from './runs.ts';

function* solve({ equations, run }: RunInput): Task<Solved> {
  const setup = resolveRun(equations, run);
  return { ...setup, ...(yield* completeRun(unchecked(setup))) };
}

/** Each zoom asks for new curves, and must not take the steps again. */
const RUNS_KEPT = 4;
const keptRun = memoize((key) => shared(solve(JSON.parse(key) as RunInput)), RUNS_KEPT);
const solved = ({ equations, run }: RunInput) =>
  asPart(keptRun(JSON.stringify({ equations, run }))(), 0, 0.3);

/** The jumps are given to two digits, for which a long run's every step is not worth the wait. */
const MOST_STEPS_MEASURED = 4000;

export const INTERPOLANTS_JOBS = {
  /** One quantity of several interpolants of a run, in a window of time. */
  interpolantCurves: asJob(function* (input: RunInput & CurveRequest) {
    const run = yield* solved(input);
    const truth =
      input.quantity === 'error' ? yield* asPart(truthTask(input.equations), 0.3, 0.6) : undefined;
    return yield* asPart(interpolantCurves(run, input, { truth, methods: referenceMethods() }), 0.6, 1);
  }),

  /** Their costs, and their largest jumps over the whole run or a sample of it. */
  interpolantJumps: asJob(function* (input: RunInput & Pick<CurveRequest, 'kinds' | 'fallBack'>) {
    const run = yield* solved(input);
    return yield* asPart(smoothnessOf(run, input.kinds, input.fallBack, MOST_STEPS_MEASURED), 0.3, 1);
  }),
};
