import type { Problem } from '../expression/problem.ts';
import type { Piece } from './dense/piece.ts';
import type { Point } from './point.ts';
import type { Description } from './step-detail.ts';
import type { Step } from './step.ts';
import type { Trace } from './trace/trace.ts';

/**
 * Gets from one point to the next. `work`, `pieces` and `describe` tell of the last `take`.
 * One that remembers anything between steps has `restore`, and `accept` unless its pace moves it on.
 * Without `restart`, it then cannot go on from an event that changes y.
 */
export interface Stepper {
  /** The equation that it solves, whose f its points must use. */
  readonly problem: Problem;
  /** Writes the result into `to.y`. Returns the error estimate over the tolerance, or NaN if there is none. */
  take(from: Point, h: number, to: Point): number;
  /** The last attempt stands, and the next sets out from `to`. */
  accept?(from: Point, to: Point): void;
  /** Forgets the past, since the solution begins afresh here. */
  restart?(at: Point): void;
  /** Takes on the state that it had before the attempt in `row`. */
  restore?(trace: Trace, row: number): void;
  /** Roughly the arithmetic operations that it took. */
  work(): number;
  /** The solution between the two points. This may evaluate f. */
  pieces(): Piece[];
  describe(): Description;
  /** The step of a tableau that ends at the result, if it is made of such. */
  readonly last?: Step;
}

export type TableauStepper = Stepper & { readonly last: Step };

/** One step, with no estimate of its error. */
export function plainStepper(step: Step): TableauStepper {
  return {
    problem: step.problem,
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
