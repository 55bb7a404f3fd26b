import { formatNumber } from '../../base/format.ts';
import { realStabilityInterval } from '../../stability/intervals.ts';
import { stabilityFunction } from '../../stability/stability-function.ts';
import { GeneratedStep } from '../fast/generated-step.ts';
import type { Watcher } from '../march.ts';
import { spectralRadius } from '../spectral-radius.ts';
import { hasTwoAtEnd, type Step } from '../step.ts';
import { timeText } from '../stop.ts';
import type { TraceWriter } from '../trace/trace-writer.ts';

/** The counts of Hairer & Wanner 1996, IV.2. */
const HITS_TO_WARN = 15;
const MISSES_TO_FORGET = 6;
/** A step beyond this share of the real stability interval is near the edge. */
const NEAR_EDGE = 0.9;
/**
 * The codes draw the line closer to a short interval than to a long one: 3.25 of 3.31, and 6.1 of 6.39.
 * The share 1 − (interval/25)² is our own fit. On y′ = −500(y − cos t) it warns at the same step as both codes.
 */
const FITTED_LENGTH = 25;
/** The Jacobian is looked at this seldom while the step is clear of the edge: every so many steps an equation. */
const STEPS_BETWEEN_JACOBIANS = 10;

/**
 * Says, once, that stability and not accuracy limits an explicit `step`. No watcher where that cannot happen.
 * An attempt advances by `parts` such steps, which makes its region that many times as wide.
 */
export function watchStiffness(step: Step, trace: TraceWriter, parts = 1): Watcher[] {
  const interval = step.method.explicit
    ? realStabilityInterval(stabilityFunction(step.method, step.weights))
    : 0;
  if (!(interval > 0 && interval < Infinity)) return [];
  const twoAtEnd = hasTwoAtEnd(step.method);
  const bound = interval * Math.max(NEAR_EDGE, twoAtEnd ? 1 - (interval / FITTED_LENGTH) ** 2 : 0);
  const estimate = twoAtEnd ? fromLastStages(step) : fromJacobian(step, bound);
  let [hits, misses] = [0, 0];
  const watch: Watcher = (from) => {
    if (hits >= HITS_TO_WARN) return undefined;
    if (estimate() > bound) {
      misses = 0;
      hits++;
    } else if (++misses === MISSES_TO_FORGET) hits = 0;
    if (hits === HITS_TO_WARN && !isBorneOut(step, bound)) hits = 0;
    if (hits < HITS_TO_WARN) return undefined;
    trace.mark({ kind: 'stiff', t: from.t, label: 'Stability limits the step' });
    trace.notes.push(
      `The problem looks stiff at ${timeText(step.problem.time.text, from.t, 3)}: stability limits the step, not accuracy. ` +
        `hλ sits at the edge of the stability region, which reaches ${formatNumber(-parts * interval, 3)} on the real axis. An implicit method could take longer steps.`,
    );
    return undefined;
  };
  return [watch];
}

/** A jump between two stages, or components of very unlike size, mimic a large |λ| that the Jacobian does not have. */
const isBorneOut = ({ problem, h, to }: Step, bound: number): boolean =>
  Math.abs(h) * spectralRadius(problem)(to.t, to.y) > bound / 3;

/** Two stages at one time give |hλ| ≈ |h| ‖k_s − k_{s−1}‖ / ‖Y_s − Y_{s−1}‖ for free. */
function fromLastStages(step: Step): () => number {
  const last = step.method.stages - 1;
  const generated = step instanceof GeneratedStep ? step : undefined;
  const own = new Float64Array(2);

  function compare(): Float64Array {
    const { Y, k } = step.stages;
    let rise = 0;
    let run = 0;
    for (let i = 0; i < Y[last].length; i++) {
      const dk = k[last][i] - k[last - 1][i];
      const dY = Y[last][i] - Y[last - 1][i];
      rise += dk * dk;
      run += dY * dY;
    }
    own[0] = rise;
    own[1] = run;
    return own;
  }

  return () => {
    const squares = generated?.measured?.lastStages ?? compare();
    return squares[1] > 0 ? Math.abs(step.h) * Math.sqrt(squares[0] / squares[1]) : 0;
  };
}

/** An old |λ| may clear a step, but only a fresh one may count against it. */
function fromJacobian(step: Step, bound: number): () => number {
  const radiusAt = spectralRadius(step.problem);
  const period = STEPS_BETWEEN_JACOBIANS * step.problem.y0.length;
  let [radius, age] = [0, period];
  return () => {
    if (++age > period || Math.abs(step.h) * radius > bound) {
      radius = radiusAt(step.to.t, step.to.y);
      age = 0;
    }
    return Math.abs(step.h) * radius;
  };
}
