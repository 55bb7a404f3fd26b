import { LIMITS } from '../core/base/limits.ts';
import { memoize } from '../core/base/memo.ts';
import { asJob, asPart, shared, type Task } from '../core/base/task.ts';
import { readProblem } from '../core/expression/read-problem.ts';
import { startRun, type RunSetup } from '../core/schemes/run.ts';
import { computeFan } from '../core/studies/error/fan.ts';
import { errorCurve, tightened } from '../core/studies/error/global-error.ts';
import { computeReference } from '../core/studies/reference/reference.ts';
import { truthOf, type Truth } from '../core/studies/reference/truth.ts';
import { findRegions, stabilityTrail } from '../core/studies/stability/run-stability.ts';
import { referenceMethods, resolveRun } from '../scene/resolve.ts';
import { runEquations } from '../scene/run-equations.ts';
import type { Run } from '../scene/schema.ts';

/** A run with its own equations, in which what it sets is already written. */
export interface RunInput {
  equations: string;
  run: Run;
}

export function runInput(equations: string, { set, ...run }: Run): RunInput {
  return { equations: runEquations(equations, { set }), run };
}

/** The studies of one problem all wait on the same reference solution. */
const referenceOf = memoize(
  (equations) => shared(computeReference(readProblem(equations), referenceMethods())),
  LIMITS.runs,
);

export function* truthTask(equations: string): Task<Truth> {
  return truthOf(readProblem(equations), yield* referenceOf(equations)());
}

/** A study of a run against its true solution, which counts for this share of the progress. */
export function* againstTruth<Report>(
  { equations, run }: RunInput,
  share: number,
  study: (setup: RunSetup, truth: Truth) => Task<Report>,
): Task<Report> {
  const setup = resolveRun(equations, run);
  const truth = yield* asPart(truthTask(equations), 0, share);
  return yield* asPart(study(setup, truth), share, 1);
}

export const RUN_JOBS = {
  run({ equations, run, memoryBytes }: RunInput & { memoryBytes: number }) {
    const running = startRun(resolveRun(equations, run), memoryBytes);
    const partial = () => ({ update: running.flush(), summary: running.summary() });
    function* task() {
      yield* running.task;
      return partial();
    }
    const buffersOf = ({ update }: ReturnType<typeof partial>) => update.chunks.map(({ buffer }) => buffer);
    return { task: task(), partial, buffersOf };
  },

  reference: ({ equations }: { equations: string }) => ({ task: referenceOf(equations)() }),

  /** The global error of a run, with its accuracy turned up `level` times; null if doubles do not allow that. */
  error: asJob(function* ({ equations, run, level }: RunInput & { level: number }) {
    const setup = tightened(resolveRun(equations, run), level);
    if (!setup) return null;
    const truth = yield* asPart(truthTask(equations), 0, 0.5);
    return yield* asPart(errorCurve(setup, truth), 0.5, 1);
  }),

  /** The exact solutions through the points of a run. */
  fan: (input: RunInput) => ({
    task: againstTruth(input, 0.2, (setup, truth) => computeFan(setup, truth, referenceMethods())),
  }),

  regions: ({ equations, run }: RunInput) => ({ task: findRegions(resolveRun(equations, run)) }),

  /** hλ along a run, and the largest step that is stable all the way. */
  trail: ({ equations, run }: RunInput) => ({ task: stabilityTrail(resolveRun(equations, run)) }),
};
