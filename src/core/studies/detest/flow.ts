import { copy } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import { embeddedStepper } from '../../stepping/control/estimates.ts';
import { ExplicitStep } from '../../stepping/explicit-step.ts';
import { maximumNorm } from '../../stepping/control/norm.ts';
import { Point } from '../../stepping/point.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';

const SAFETY = 0.8;
const FACTOR = { least: 0.1, most: 5 };
/** A step of a run that needs more attempts than this has left every smooth solution behind. */
const MOST_ATTEMPTS = 1000;

/** Carries `y` from `t` to a later `tEnd`, in place. False if the solution cannot be followed that far. */
export type Flow = (t: number, y: Float64Array, tEnd: number) => boolean;

/**
 * The flow of a smooth, non-stiff problem, by an explicit pair that keeps the error of each step below `atol`.
 * Unlike `localSolution` it stores nothing and checks nothing twice, so it can follow every step of a sweep.
 */
export function flowOf(problem: Problem, pair: RungeKutta, atol: number): Flow {
  const attempt = embeddedStepper(new ExplicitStep(problem, pair, 'b'), maximumNorm(Number.EPSILON, atol));
  let [from, to] = [new Point(problem), new Point(problem)];
  let h = Infinity;
  return (t, y, tEnd) => {
    from.moveTo(t);
    copy(y, from.y);
    for (let attempts = 0; from.t < tEnd; attempts++) {
      if (attempts === MOST_ATTEMPTS) return false;
      const parts = Math.max(1, Math.ceil((tEnd - from.t) / h));
      to.moveTo(parts === 1 ? tEnd : from.t + (tEnd - from.t) / parts);
      const length = to.t - from.t;
      const err = attempt.take(from, length, to);
      h = length * Math.min(FACTOR.most, Math.max(FACTOR.least, SAFETY * err ** (-1 / pair.order) || 0));
      if (err <= 1) [from, to] = [to, from];
    }
    copy(from.y, y);
    return true;
  };
}
