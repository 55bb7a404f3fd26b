import type { Problem } from '../../expression/problem.ts';
import { LEAST_RELATIVE_STEP } from '../../stepping/control/end-rules.ts';
import { guessFirstStep } from '../../stepping/control/first-step.ts';
import type { Pace } from '../../stepping/control/pace.ts';
import type { Point } from '../../stepping/point.ts';
import type { Norm } from '../../stepping/control/norm.ts';

interface Control {
  norm: Norm;
  firstStep?: number;
  minStep: number;
}

const FORCED = 'Steps of the least size were accepted although they missed the tolerance.';

/** Nakashima's σ. With σ above 1.308 a step would magnify the parasitic solution, so no bolder rule will do. */
export const SIGMA = { grown: 1.2, cut: 0.6 };
/** The step grows when the estimate is under this share of the tolerance. */
export const ROOM_TO_GROW = 0.5;
/** Ours: a step that ends within this share of the interval from its end lands on it. */
const END_SLACK = 1e-12;
/** The estimate shrinks like h to this power. */
const ESTIMATE_ORDER = 5;

/** The paper's control. Halving the starter, and cutting σ more than once, are our choices. */
export function sigmaPace(problem: Problem, { norm, firstStep, minStep }: Control, notes: string[]): Pace {
  const { t0, tEnd } = problem;
  const length = Math.abs(tEnd - t0);
  let [size, previous, afterRejection] = [NaN, NaN, false];
  const guess = (from: Point) =>
    Math.max(
      guessFirstStep(problem, from, { norm, k: ESTIMATE_ORDER, mean: false, maxStep: length }),
      10 * LEAST_RELATIVE_STEP * Math.abs(t0),
      minStep,
    );
  return {
    choose(from, stride) {
      if (Number.isNaN(size)) size = Math.min(firstStep ?? guess(from), length / 2);
      const lands = size >= Math.abs(tEnd - from.t) - (afterRejection ? 0 : END_SLACK * length);
      stride.h = lands ? tEnd - from.t : Math.sign(tEnd - t0) * size;
      stride.end = lands ? tEnd : from.t + stride.h;
      return lands || size > LEAST_RELATIVE_STEP * Math.abs(from.t);
    },
    accepts(err, { h }) {
      const [taken, starting] = [Math.abs(h), Number.isNaN(previous)];
      afterRejection = !(err <= 1 || taken <= minStep);
      if (!afterRejection && err > 1 && !notes.includes(FORCED)) notes.push(FORCED);
      if (afterRejection) size = starting ? taken / 2 : SIGMA.cut * Math.min(taken, previous);
      else {
        size = !starting && err < ROOM_TO_GROW ? SIGMA.grown * taken : taken;
        previous = taken;
      }
      return !afterRejection;
    },
  };
}
