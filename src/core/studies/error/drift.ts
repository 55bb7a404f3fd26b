import type { Task } from '../../base/task.ts';
import type { Invariant } from '../../expression/problem.ts';
import { planRun, type RunSetup } from '../../schemes/run.ts';
import { thin, type Sample } from '../thin.ts';
import { visitNodes } from '../visit-nodes.ts';

/** For each invariant, its value at the nodes less its value at the start. Plain data. */
export interface Drift {
  /** `unkeptAt` is a time at which the equations themselves change the quantity, if one was seen. */
  curves: { t: Float64Array; change: Float64Array; unkeptAt?: number }[];
  /** Why the run stopped short. */
  message?: string;
}

const POINTS = 2000;
const POINTS_HELD = 8 * POINTS;
/** Evaluations times unknowns: some seconds. */
const WORK = 4e7;
const MOST_ATTEMPTS = 5e6;

/** The same run, at the same step or tolerance, over `times` the interval. */
function prolonged(setup: RunSetup, times: number): RunSetup {
  const { problem, options } = setup;
  const { accuracy } = planRun(setup);
  return {
    ...setup,
    problem: { ...problem, tEnd: problem.tEnd + (times - 1) * (problem.tEnd - problem.t0) },
    options:
      accuracy.kind === 'step' ? { ...options, h: options.h ?? accuracy.h, steps: undefined } : options,
    maxSteps: MOST_ATTEMPTS,
  };
}

/**
 * Reading the problem vouches only for its own interval, and only as far as a quick look reaches. So the rate of
 * the quantity is tested along the run: at even times, and wherever it moves further in a step than ever before.
 */
function watchRate({ changesAt }: Invariant, length: number) {
  let unkeptAt: number | undefined;
  let [testedAt, before, longestMove] = [Infinity, 0, 0];
  function see(t: number, y: Float64Array, change: number): void {
    const move = Math.abs(change - before);
    before = change;
    if (unkeptAt !== undefined) return;
    if (!(move > 2 * longestMove) && Math.abs((t - testedAt) / length) < 1 / POINTS) return;
    [testedAt, longestMove] = [t, Math.max(longestMove, move)];
    if (changesAt(t, y)) unkeptAt = t;
  }
  return { see, unkeptAt: () => unkeptAt };
}

export function followDrift(setup: RunSetup, times: number): { task: Task<Drift>; partial: () => Drift } {
  const { t0, tEnd, y0, invariants } = setup.problem;
  const starts = invariants.map(({ value }) => value(t0, y0));
  /** Samples are thinned a batch at a time, and only once, so early times keep as much detail as late ones. */
  const kept = invariants.map((): Sample[] => []);
  const fresh = invariants.map((): Sample[] => [{ t: t0, value: 0 }]);

  const watches = invariants.map((invariant) => watchRate(invariant, times * (tEnd - t0)));

  function record(t: number, y: Float64Array): void {
    invariants.forEach(({ value }, i) => {
      const change = value(t, y) - starts[i];
      watches[i].see(t, y, change);
      if (fresh[i].push({ t, value: change }) < POINTS_HELD) return;
      const share = (t - fresh[i][0].t) / (times * (tEnd - t0));
      kept[i].push(...thin(fresh[i].splice(0), Math.max(POINTS / 50, share * POINTS)));
    });
  }

  const partial = (): Drift => ({
    curves: kept.map((early, i) => {
      const share = fresh[i].length / POINTS_HELD;
      const samples = [...early, ...thin(fresh[i], early.length > 0 ? Math.max(share * POINTS, 40) : POINTS)];
      return {
        t: Float64Array.from(samples, ({ t }) => t),
        change: Float64Array.from(samples, ({ value }) => value),
        unkeptAt: watches[i].unkeptAt(),
      };
    }),
  });

  function* task(): Task<Drift> {
    const long = prolonged(setup, times);
    const { t, message } = yield* visitNodes(long, WORK, record);
    return { ...partial(), message: t === long.problem.tEnd ? undefined : message };
  }
  return { task: task(), partial };
}
