import type { Piece } from './dense/piece.ts';
import type { Point } from './point.ts';
import type { Description } from './step-detail.ts';
import type { Step } from './step.ts';

/** All that a scheme computes to get from one point to the next. The other members tell of the last `take`. */
export interface Stepper {
  /** Writes the result into `to.y`. Returns the error estimate over the tolerance, or NaN if there is none. */
  take(from: Point, h: number, to: Point): number;
  /** The step that ends at the result. */
  readonly last: Step;
  /** Roughly the arithmetic operations that it took. */
  work(): number;
  /** The solution between the two points. This may evaluate f. */
  pieces(): Piece[];
  describe(): Description;
}

/** One step, with no estimate of its error. */
export function plainAttempt(step: Step): Stepper {
  return {
    take(from, h, to) {
      step.take(from, h, to);
      return NaN;
    },
    last: step,
    work: () => step.work,
    pieces: () => [step.piece()],
    describe: () => ({ passes: [step.describe()] }),
  };
}
