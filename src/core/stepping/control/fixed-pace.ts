import type { Problem } from '../../expression/problem.ts';
import type { Pace } from './pace.ts';

/** Times closer than this, relative to the ends of the interval, differ by rounding alone. */
const TIME_ROUNDING = 4 * Number.EPSILON;

/** The shortest step that double precision can tell from none, anywhere in the interval. */
export const timeResolution = ({ t0, tEnd }: Problem): number =>
  TIME_ROUNDING * Math.max(Math.abs(t0), Math.abs(tEnd));

/** How many steps of size `h` cover the interval, and whether the last is as long as the others. */
export function countSteps(problem: Problem, h: number): { steps: number; even: boolean } {
  const length = Math.abs(problem.tEnd - problem.t0);
  if (length === 0) return { steps: 0, even: true };
  const nearest = Math.max(1, Math.round(length / h));
  const even = Math.abs(nearest * h - length) <= timeResolution(problem);
  return { steps: even ? nearest : Math.ceil(length / h), even };
}

/** Steps of one size. Step n ends at t0 + n·h, so that rounding does not pile up in t. */
export function fixedPace(problem: Problem, size: number): Pace {
  const { t0, tEnd } = problem;
  const { steps, even } = countSteps(problem, size);
  const h = Math.sign(tEnd - t0) * size;
  let taken = 0;
  return {
    choose(from, stride) {
      const last = ++taken >= steps;
      stride.end = last ? tEnd : t0 + taken * h;
      stride.h = last && !even ? tEnd - from.t : h;
      return true;
    },
    accepts: () => true,
  };
}
