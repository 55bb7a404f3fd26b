import { memoizeWeakly } from '../../core/base/memo.ts';
import type { Problem } from '../../core/expression/problem.ts';
import type { StepDetail } from '../../core/stepping/step-detail.ts';
import { localSolution } from '../../core/studies/reference/local-solution.ts';
import { CLEARANCE } from '../../core/studies/error/measurable.ts';
import type { FullDetail } from '../../core/studies/replay/packed-detail.ts';
import type { Truth } from '../../core/studies/reference/truth.ts';
import { referenceMethods } from '../../scene/resolve.ts';

/** The true solution through the start of an attempt. */
export interface LocalTruth {
  solution: Truth;
  /** Its value at the end of the attempt, if it gets that far. */
  end?: Float64Array;
  /** How far a result is from `end`, unless that is too small to be measured. */
  errorOf: (result: Float64Array) => Float64Array | undefined;
}

const byProblem = memoizeWeakly((problem: Problem) =>
  memoizeWeakly((detail: StepDetail | FullDetail): LocalTruth | undefined => {
    const { t, y, h, ordinary = problem } = detail;
    const solution = 'truth' in detail ? detail.truth : localSolution(ordinary, referenceMethods(), t, y, h);
    if (!solution) return undefined;
    const end = new Float64Array(y.length);
    solution.at(t + h, end);
    return {
      solution,
      end: end.every(Number.isFinite) ? end : undefined,
      errorOf(result) {
        const error = result.map((value, i) => value - end[i]);
        return error.some((e) => Math.abs(e) > CLEARANCE * solution.uncertainty(t + h)) ? error : undefined;
      },
    };
  }),
);

export const localTruthOf = (problem: Problem, detail: StepDetail) => byProblem(problem)(detail);
