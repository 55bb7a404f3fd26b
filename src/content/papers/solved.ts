import type { Task } from '../../core/base/task.ts';
import { completeRun, unchecked } from '../../core/schemes/run.ts';
import { truthTask } from '../../jobs/runs.ts';
import { equationsOf, resolveRun } from '../../scene/resolve.ts';
import type { Experiment } from './paper.ts';

/** Takes an experiment's run to its end. A run that stops short has no figures to compare. */
export function* solved({ problem, run }: Experiment) {
  const setup = resolveRun(equationsOf(problem), run);
  const { plan, trace, summary } = yield* completeRun(unchecked(setup));
  if (summary.status !== 'ok') throw new Error(summary.message);
  return { ...setup, plan, trace, summary };
}

export const truthFor = ({ problem }: Experiment) => truthTask(equationsOf(problem));

/** Computed minus true, at the end of a run. */
export function* endError(experiment: Experiment, { t, y }: { t: number; y: number[] }): Task<number[]> {
  const trueY = new Float64Array(y.length);
  (yield* truthFor(experiment)).at(t, trueY);
  return y.map((value, i) => value - trueY[i]);
}
