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
  let reached = t0;
  return {
    choose(from, stride) {
      // After a step that an event has cut short, the next takes what is left of it.
      const whole = from.t === reached;
      if (whole) reached = ++taken >= steps ? tEnd : t0 + taken * h;
      stride.end = reached;
      stride.h = whole && (even || taken < steps) ? h : reached - from.t;
      return true;
    },
    accepts: () => true,
  };
}
