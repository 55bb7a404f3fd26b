import { readProblem } from '../core/expression/read-problem.ts';
import { startRun, type RunSetup } from '../core/schemes/run.ts';
import { lessonWarnings } from '../lessons/warnings.ts';
import { equationsOf, idleStepWarnings, resolveRun } from '../scene/resolve.ts';
import { readAndWarn } from '../scene/warnings.ts';
import type { RunResult, SceneInput, Solution } from './types.ts';

function resultOf(setup: RunSetup): RunResult {
  const running = startRun(setup);
  // Only the last point is wanted, so the trace is dropped as it is written.
  while (!running.task.next().done) running.flush();
  const { status, offers: _offers, doubtful: _doubtful, ...summary } = running.summary();
  return { status: status === 'ok' ? 'ok' : 'failed', ...summary };
}

/**
 * Carries out every run of a scene. A run that cannot reach the end is a result, with status "failed";
 * input that cannot be read throws an `InputError`.
 */
export function solve(scene: SceneInput): Solution {
  const ignored: string[] = [];
  const { problem, runs, lesson } = readAndWarn(scene, (warning) => ignored.push(warning));
  const equations = equationsOf(problem);
  return {
    runs: runs.map((run) => resolveRun(equations, run)).map(resultOf),
    warnings: [
      ...ignored,
      ...lessonWarnings(lesson?.own),
      ...readProblem(equations).warnings,
      ...idleStepWarnings(equations, runs),
    ],
  };
}
