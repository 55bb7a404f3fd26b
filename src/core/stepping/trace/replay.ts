import { firstIndex } from '../../base/bisect.ts';
import type { Stepper } from '../stepper.ts';
import { interpolantOf } from '../dense/piece.ts';
import { Point } from '../point.ts';
import type { Interpolant, StepDetail } from '../step-detail.ts';
import type { Mark, Trace } from './trace.ts';

function lastMarkOf({ marks }: Trace, row: number): Mark | undefined {
  const last = marks.at(firstIndex((i) => marks[i].row > row, 0, marks.length) - 1);
  return last?.row === row ? last : undefined;
}

/** Where the attempt in `row` was aimed. That is the row's own t, unless a mark says that it was cut short. */
export const stepEnd = (trace: Trace, row: number): number => lastMarkOf(trace, row)?.stepEnd ?? trace.t(row);

/** Whether an event cut the accepted step in `row` short. If the run goes on, it restarts there. */
export const wasCut = (trace: Trace, row: number): boolean => lastMarkOf(trace, row)?.stepEnd !== undefined;

/** Takes the attempt in `row` again, with the stepper as it was then. */
export function retake(stepper: Stepper, trace: Trace, row: number): { from: Point; to: Point; err: number } {
  const { problem, last } = stepper;
  const start = trace.startRow(row);
  const from = new Point(problem, trace.t(start), trace.vector(start));
  if (start < row - 1) from.reused = 'same-start';
  else if (start > 0 && last?.handsOnSlope && !wasCut(trace, start)) from.reused = 'last-stage';
  const to = new Point(problem, stepEnd(trace, row));
  stepper.restore?.(trace, row);
  return { from, to, err: stepper.take(from, trace.h(row), to) };
}

/** All that happened in the attempt in `row`. */
export function replayAttempt(stepper: Stepper, trace: Trace, row: number): StepDetail {
  const { from, to } = retake(stepper, trace, row);
  return { t: from.t, h: trace.h(row), y: from.y, result: to.y, ...stepper.describe() };
}

export function replayInterpolant(stepper: Stepper, trace: Trace, row: number): Interpolant {
  retake(stepper, trace, row);
  return interpolantOf(stepper.pieces());
}
