import { formatNumber } from '../../base/format.ts';
import type { Controller, History } from './controller.ts';
import { LEAST_RELATIVE_STEP, type EndRule } from './end-rules.ts';
import { landingsReached, type Landing } from './landings.ts';
import type { Pace } from './pace.ts';
import type { Point } from '../point.ts';
import { stepEnd } from '../trace/replay.ts';
import type { Verdict } from '../step-detail.ts';
import type { Trace } from '../trace/trace.ts';

/** The parts of a step-size control. Each can be swapped without touching the others. */
export interface Control {
  controller: Controller;
  firstStep: (start: Point) => number;
  endRule: EndRule;
  maxStep: number;
  /** The stops before the end, from `joinLandings`. */
  landings: Landing[];
  tEnd: number;
}

/** A first step keeps this far above underflow, however large t0 is. */
const LEAST_FIRST_STEP = 10 * LEAST_RELATIVE_STEP;

export interface AdaptivePace extends Pace {
  /** The size wanted for the next attempt, NaN before the first, and what the controller must know. */
  readonly state: History & { size: number };
}

export function adaptivePace({
  controller,
  firstStep,
  endRule,
  maxStep,
  landings,
  tEnd,
}: Control): AdaptivePace {
  const state: AdaptivePace['state'] = { size: NaN, afterRejection: false };
  let reached = 0;
  const target = () => (reached < landings.length ? landings[reached].t : tEnd);
  return {
    state,
    choose(from, stride) {
      if (landings.length > 0) reached = landingsReached(landings, from.t, Math.sign(tEnd - from.t));
      if (Number.isNaN(state.size))
        state.size = Math.max(firstStep(from), LEAST_FIRST_STEP * Math.abs(from.t));
      return endRule(from.t, Math.min(state.size, maxStep), target(), state.afterRejection, stride);
    },
    accepts(err, { h, end }) {
      const accepted = controller.accepts(err);
      // A step that was cut to fit may be of any length, so the size wanted before it stands (Higham 1993).
      if (!accepted || end !== target()) state.size = Math.abs(h) * controller.factor(err, state);
      if (accepted) state.errPrevious = err;
      state.afterRejection = !accepted;
      return accepted;
    },
  };
}

/** What the control made of the attempt in `row`. */
export function verdictAt(trace: Trace, row: number, control: Control): Verdict {
  const { controller, maxStep, landings, tEnd } = control;
  const start = trace.startRow(row);
  const history = { errPrevious: start > 0 ? trace.err(start) : undefined, afterRejection: start < row - 1 };
  const verdict = controller.explain(trace.err(row), history);
  if (row + 1 >= trace.rows) return { ...verdict, limit: undefined };

  const nextH = trace.h(row + 1);
  const wanted = Math.abs(trace.h(row)) * controller.factor(trace.err(row), history);
  const stopAt = (t: number) => {
    const reached = landingsReached(landings, t, Math.sign(nextH));
    return reached > 0 && landings[reached - 1].t === t ? landings[reached - 1] : undefined;
  };
  const nextEnd = stepEnd(trace, row + 1);
  const ahead = stopAt(nextEnd);
  const goal = ahead
    ? `the stop at ${formatNumber(ahead.t)}, where ${ahead.cause}`
    : 'the end of the interval';
  const lands = ahead !== undefined || nextEnd === tEnd;
  if (trace.accepted(row) && stopAt(trace.t(row))) {
    const next = lands ? `the next must land on ${goal}` : 'the size wanted before the cut is taken up again';
    return { ...verdict, nextH, limit: `this step was cut to land on a stop, and ${next}` };
  }
  if (lands && Math.abs(nextH) !== wanted) {
    const change = Math.abs(nextH) > wanted ? 'stretched' : 'shortened';
    return { ...verdict, nextH, limit: `the step is ${change} to land on ${goal}` };
  }
  if (wanted > maxStep)
    return { ...verdict, nextH, limit: `the largest step allowed is ${formatNumber(maxStep)}` };
  return { ...verdict, nextH };
}
