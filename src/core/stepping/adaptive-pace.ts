import { formatNumber } from '../base/format.ts';
import type { Controller, History } from './controller.ts';
import { LEAST_RELATIVE_STEP, type EndRule } from './end-rules.ts';
import type { Pace } from './pace.ts';
import type { Point } from './point.ts';
import { stepEnd } from './replay.ts';
import type { Verdict } from './step-detail.ts';
import type { Trace } from './trace.ts';

/** The parts of a step-size control. Each can be swapped without touching the others. */
export interface Control {
  controller: Controller;
  firstStep: (start: Point) => number;
  endRule: EndRule;
  maxStep: number;
  tEnd: number;
}

/** A first step keeps this far above underflow, however large t0 is. */
const LEAST_FIRST_STEP = 10 * LEAST_RELATIVE_STEP;

export function adaptivePace({ controller, firstStep, endRule, maxStep, tEnd }: Control): Pace {
  const history: History = { afterRejection: false };
  let size = NaN;
  return {
    choose(from, stride) {
      if (Number.isNaN(size)) size = Math.max(firstStep(from), LEAST_FIRST_STEP * Math.abs(from.t));
      return endRule(from.t, Math.min(size, maxStep), tEnd, history.afterRejection, stride);
    },
    accepts(err, { h }) {
      const accepted = controller.accepts(err);
      size = Math.abs(h) * controller.factor(err, history);
      if (accepted) history.errPrevious = err;
      history.afterRejection = !accepted;
      return accepted;
    },
  };
}

/** What the control made of the attempt in `row`. */
export function verdictAt(trace: Trace, row: number, { controller, maxStep, tEnd }: Control): Verdict {
  const start = trace.startRow(row);
  const history = { errPrevious: start > 0 ? trace.err(start) : undefined, afterRejection: start < row - 1 };
  const verdict = controller.explain(trace.err(row), history);
  if (row + 1 >= trace.rows) return { ...verdict, limit: undefined };

  const nextH = trace.h(row + 1);
  const wanted = Math.abs(trace.h(row)) * controller.factor(trace.err(row), history);
  if (stepEnd(trace, row + 1) === tEnd && Math.abs(nextH) !== wanted) {
    const change = Math.abs(nextH) > wanted ? 'stretched' : 'shortened';
    return { ...verdict, nextH, limit: `the step is ${change} to land on the end of the interval` };
  }
  if (wanted > maxStep)
    return { ...verdict, nextH, limit: `the largest step allowed is ${formatNumber(maxStep)}` };
  return { ...verdict, nextH };
}
