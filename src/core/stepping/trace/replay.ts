import { firstIndex } from '../../base/bisect.ts';
import type { Stepper } from '../stepper.ts';
import { interpolantOf } from '../dense/piece.ts';
import { Point } from '../point.ts';
import type { Interpolant, StepDetail } from '../step-detail.ts';
import type { Trace } from './trace.ts';

/** Where the attempt in `row` was aimed. That is the row's own t, unless a mark says that it was cut short. */
export function stepEnd(trace: Trace, row: number): number {
  const { marks } = trace;
  const last = marks.at(firstIndex((i) => marks[i].row > row, 0, marks.length) - 1);
  return (last?.row === row ? last.stepEnd : undefined) ?? trace.t(row);
}

function retake(attempt: Stepper, trace: Trace, row: number): { from: Point; to: Point } {
  const { problem, handsOnSlope } = attempt.last;
  const start = trace.startRow(row);
  const from = new Point(problem, trace.t(start), trace.vector(start));
  if (start < row - 1) from.reused = 'same-start';
  else if (start > 0 && handsOnSlope) from.reused = 'last-stage';
  const to = new Point(problem, stepEnd(trace, row));
  attempt.take(from, trace.h(row), to);
  return { from, to };
}

/** Takes the attempt in `row` again, and tells all that happened in it. */
export function replayAttempt(attempt: Stepper, trace: Trace, row: number): StepDetail {
  const { from, to } = retake(attempt, trace, row);
  return { t: from.t, h: trace.h(row), y: from.y, result: to.y, ...attempt.describe() };
}

export function replayInterpolant(attempt: Stepper, trace: Trace, row: number): Interpolant {
  retake(attempt, trace, row);
  return interpolantOf(attempt.pieces());
}
