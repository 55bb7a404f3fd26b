import { finish } from '../../base/task.ts';
import type { Problem } from '../../expression/problem.ts';
import { computeReference, type Effort, type ReferenceMethods } from './reference.ts';
import { truthOf, type Truth } from './truth.ts';

/** Little enough to spend on the page, between two frames. */
const LOCAL_EFFORT: Effort = { leastSteps: 8, samples: 64, attempts: 1000, work: 5e6 };

/**
 * The true solution through (t, y) over the signed step h, for the true local error.
 * Undefined if it cannot be had for all of the step: it blows up, say, or takes too much work.
 * With delays a point alone fixes no solution: pass the step's `ordinary` equation.
 */
export function localSolution(
  problem: Problem,
  methods: ReferenceMethods,
  t: number,
  y: Float64Array,
  h: number,
): Truth | undefined {
  if (problem.delays) return undefined;
  const local: Problem = { ...problem, t0: t, y0: y, tEnd: t + h, exact: undefined, events: [] };
  const truth = truthOf(local, finish(computeReference(local, methods, LOCAL_EFFORT)));
  if (truth.trustedUntil !== local.tEnd) return undefined;
  // A trace's own end of the step may differ from t + h by a rounding.
  const rounding = 4 * Number.EPSILON * Math.max(Math.abs(t), Math.abs(local.tEnd), Math.abs(problem.t0));
  const snap = (time: number) =>
    (time - local.tEnd) * h > 0 && Math.abs(time - local.tEnd) <= rounding ? local.tEnd : time;
  return {
    ...truth,
    at: (time, out) => truth.at(snap(time), out),
    uncertainty: (time) => truth.uncertainty(snap(time)),
  };
}
