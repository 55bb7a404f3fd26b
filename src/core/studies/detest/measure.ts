import { formatCount } from '../../base/format.ts';
import { asPart, type Task } from '../../base/task.ts';
import { copy, maxDistance } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import { completeRun, type RunSetup } from '../../schemes/run.ts';
import { timeText } from '../../stepping/stop.ts';
import { Trace } from '../../stepping/trace/trace.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { flowOf } from './flow.ts';

/** A step is deceived if its local error is above this many tolerances (Enright & Pryce 1987). */
export const DECEIVED = { plainly: 1, badly: 5 };
/** The true solutions are followed with errors of these shares of the tolerance per step. */
const FINENESS = { local: 1e-3, global: 1e-5 };
const STEPS_PER_PAUSE = 16;

/** One problem at one tolerance. Errors are in the maximum norm. */
export interface Figures {
  tolerance: number;
  calls: number;
  steps: number;
  /** The largest local error, over the tolerance. */
  localError: number;
  /** Numbers of steps. */
  deceived: number;
  badlyDeceived: number;
  /** The largest over the nodes. */
  globalError: number;
}

/** Why a problem has no figures at some tolerance. */
export interface Gap {
  gap: string;
  /** Whether it ran out of steps. */
  exhausted?: boolean;
}

export type Outcome = Figures | Gap;

export const isGap = (outcome: Outcome): outcome is Gap => 'gap' in outcome;

function* errorsOf(problem: Problem, trace: Trace, pair: RungeKutta, tolerance: number) {
  const locally = flowOf(problem, pair, FINENESS.local * tolerance);
  const globally = flowOf(problem, pair, FINENESS.global * tolerance);
  const [y, local, truth] = [problem.y0.slice(), problem.y0.slice(), problem.y0.slice()];
  const errors = { localError: 0, deceived: 0, badlyDeceived: 0, globalError: 0 };
  for (let node = 1; node < trace.nodes; node++) {
    const row = trace.rowOfNode(node);
    const [t, tNew] = [trace.t(trace.rowOfNode(node - 1)), trace.t(row)];
    copy(y, local);
    if (!locally(t, local, tNew) || !globally(t, truth, tNew))
      return {
        gap: `The run has strayed so far by ${timeText(problem.time.text, t, 3)} that the true solution through its point cannot be followed.`,
      };
    for (let i = 0; i < y.length; i++) y[i] = trace.y(row, i);
    const error = maxDistance(y, local) / tolerance;
    errors.localError = Math.max(errors.localError, error);
    if (error > DECEIVED.plainly) errors.deceived++;
    if (error > DECEIVED.badly) errors.badlyDeceived++;
    errors.globalError = Math.max(errors.globalError, maxDistance(y, truth));
    if (node % STEPS_PER_PAUSE === 0) yield node / trace.nodes;
  }
  return errors;
}

/** Takes a run, and compares each of its steps with the true solutions, which the high-order `pair` supplies. */
export function* measure(setup: RunSetup, tolerance: number, pair: RungeKutta): Task<Outcome> {
  const { trace, summary } = yield* asPart(completeRun(setup), 0, 0.5);
  const { status, message, evaluations, steps, rejected } = summary;
  if (status === 'failed')
    return steps + rejected >= setup.maxSteps
      ? { gap: `It needs more than ${formatCount(setup.maxSteps)} attempted steps.`, exhausted: true }
      : { gap: message ?? 'The run failed.' };
  const errors = yield* asPart(errorsOf(setup.problem, trace, pair, tolerance), 0.5, 1);
  return 'gap' in errors ? errors : { tolerance, calls: evaluations, steps, ...errors };
}
