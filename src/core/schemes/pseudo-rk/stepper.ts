import type { Problem } from '../../expression/problem.ts';
import type { PseudoRungeKutta } from '../../methods/pseudo-runge-kutta/method.ts';
import { doublingStepper, embeddedStepper } from '../../stepping/control/estimates.ts';
import type { Norm } from '../../stepping/control/norm.ts';
import { hermitePiece, type Piece } from '../../stepping/dense/piece.ts';
import { makeStep } from '../../stepping/make-step.ts';
import { Point } from '../../stepping/point.ts';
import { plainStepper, type Stepper } from '../../stepping/stepper.ts';
import { wasCut } from '../../stepping/trace/replay.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import { twoStepStepper } from './two-step.ts';

function exactStarter(problem: Problem, exact: NonNullable<Problem['exact']>, norm?: Norm): Stepper {
  let pieces = (): Piece[] => [];
  return {
    problem,
    take(from, h, to) {
      exact(to.t, to.y);
      pieces = () => [hermitePiece(from, h, to)];
      return norm ? 0 : NaN;
    },
    work: () => 0,
    pieces: () => pieces(),
    describe: () => ({ passes: [] }),
  };
}

function starterOf(problem: Problem, method: PseudoRungeKutta, record: boolean, norm?: Norm): Stepper {
  if (method.startsExactly && problem.exact) return exactStarter(problem, problem.exact, norm);
  const newStep = () => makeStep(problem, method.starter, 'b', { record });
  if (!norm) return plainStepper(newStep());
  return method.starter.bHat ? embeddedStepper(newStep(), norm) : doublingStepper(newStep, norm);
}

/** Whether the attempt in `row` has no previous point to use. */
export const isStarting = (trace: Trace, row: number): boolean =>
  trace.startRow(row) === 0 || wasCut(trace, trace.startRow(row));

/** The starter takes the first step, and the two-step formula all others. With a `norm`, both estimate their error. */
export function pseudoStepper(
  problem: Problem,
  method: PseudoRungeKutta,
  record: boolean,
  norm?: Norm,
): Stepper {
  const starter = starterOf(problem, method, record, norm);
  const twoStep = twoStepStepper(problem, method.order, norm);
  let [current, taken] = [starter, NaN];

  function leave(point: Point, h: number): void {
    twoStep.leave(point, h);
    current = twoStep;
  }

  return {
    problem,
    take: (from, h, to) => current.take(from, (taken = h), to),
    accept: (from) => leave(from, taken),
    restart() {
      current = starter;
    },
    restore(trace, row) {
      current = starter;
      if (isStarting(trace, row)) return;
      const start = trace.startRow(row);
      const previous = trace.startRow(start);
      leave(new Point(problem, trace.t(previous), trace.vector(previous)), trace.h(start));
    },
    work: () => current.work(),
    pieces: () => current.pieces(),
    describe: () => current.describe(),
  };
}
