import type { Task } from '../../base/task.ts';
import { maxDistance, maxNorm } from '../../linalg/vector.ts';
import { planRun, type RunSetup, type RunSummary } from '../../schemes/run.ts';
import type { Accuracy } from '../../schemes/scheme.ts';
import { LEAST_RTOL } from '../../schemes/tolerances.ts';
import { timeResolution } from '../../stepping/control/fixed-pace.ts';
import { timeText } from '../../stepping/stop.ts';
import { CLEARANCE } from './measurable.ts';
import { thin, type Sample } from '../thin.ts';
import type { Truth } from '../reference/truth.ts';
import { visitNodes } from '../visit-nodes.ts';

/** The global error of a run at its nodes, from the first step on. Plain data. */
export interface ErrorCurve {
  t: Float64Array;
  /** The largest component of numerical minus true y. NaN where it cannot be told. */
  error: Float64Array;
  /** Why `error` is NaN where it is, as one sentence for each cause. */
  reasons: string[];
  largest?: { t: number; error: number };
  accuracy: Accuracy;
  summary: RunSummary;
}

const POINTS = 2000;
const POINTS_HELD = 8 * POINTS;
const TOLERANCE_STEP = 100;

export function* errorCurve(setup: RunSetup, truth: Truth): Task<ErrorCurve> {
  const { t0, tEnd, y0, time } = setup.problem;
  const trueY = y0.slice();
  let samples: Sample[] = [];
  let largest: ErrorCurve['largest'];
  let [drowned, beyond] = [false, false];

  function errorAt(t: number, y: Float64Array): number {
    truth.at(t, trueY);
    const error = maxDistance(y, trueY);
    if (!Number.isFinite(error) || (t - truth.trustedUntil) * (tEnd - t0) > 0) beyond = true;
    else if (error > CLEARANCE * truth.uncertainty(t)) return error;
    else drowned = true;
    return NaN;
  }

  const summary = yield* visitNodes(setup, Infinity, (t, y) => {
    const error = errorAt(t, y);
    if (error > (largest?.error ?? 0)) largest = { t, error };
    if (samples.push({ t, value: error }) === POINTS_HELD) samples = thin(samples, POINTS);
  });

  const reasons: string[] = [];
  if (drowned)
    reasons.push(
      truth.kind === 'exact'
        ? 'The error is left out where it is too small to tell from rounding.'
        : 'The error is left out where it is too small to tell from the reference solution’s own.',
    );
  if (beyond)
    reasons.push(
      truth.doubt ??
        (truth.trustedUntil === tEnd
          ? 'The error is left out where the exact solution has no finite value.'
          : `The true solution ends with an event at ${timeText(time.text, truth.trustedUntil)}, so there is no error beyond it.`),
    );
  samples = thin(samples, POINTS);
  return {
    t: Float64Array.from(samples, ({ t }) => t),
    error: Float64Array.from(samples, ({ value }) => value),
    reasons,
    largest,
    accuracy: planRun(setup).accuracy,
    summary,
  };
}

/** The same run at tolerance/100^level, or at step h/2^level. Undefined if doubles do not allow that. */
export function tightened(setup: RunSetup, level: number): RunSetup | undefined {
  if (level === 0) return setup;
  const { problem, options } = setup;
  const { accuracy } = planRun(setup);
  if (accuracy.kind === 'step') {
    const h = accuracy.h / 2 ** level;
    return h > timeResolution(problem)
      ? { ...setup, options: { ...options, h, steps: undefined } }
      : undefined;
  }
  const [rtol, atol] = [accuracy.rtol, accuracy.atol].map((tolerance) => tolerance / TOLERANCE_STEP ** level);
  const reachable = rtol > 0 ? rtol >= LEAST_RTOL : atol >= LEAST_RTOL * maxNorm(problem.y0);
  return reachable ? { ...setup, options: { ...options, rtol, atol } } : undefined;
}
