import type { Task } from '../../base/task.ts';
import { maxDistance, maxNorm } from '../../linalg/vector.ts';
import { ROUNDING_MARGIN } from '../../schemes/estimate-check/finer-runs.ts';
import { planRun, type RunSetup } from '../../schemes/run.ts';
import type { Accuracy } from '../../schemes/scheme.ts';
import { CLEARANCE } from '../error/measurable.ts';
import type { Truth } from '../reference/truth.ts';
import { visitNodes } from '../visit-nodes.ts';

/** The error at the end, the largest at any node, or how far estimate/error is from 1 at the end. */
export type Measure = 'end' | 'largest' | 'ratio';

export type Reading =
  | { kind: 'measured'; value: number }
  /** No more than rounding explains. `floor` is the most that it would. */
  | { kind: 'rounding'; value: number; floor: number }
  /** Below `floor`, where the reference solution cannot tell it from its own error. */
  | { kind: 'unresolved'; floor: number }
  | { kind: 'gap'; reason: string };

/** One run of a sweep, boiled down. Plain data. */
export interface SweepPoint extends Record<Measure, Reading> {
  accuracy: Accuracy;
  evaluations: number;
  /** The largest component of the true solution at any node. */
  size: number;
  /** Why `largest` covers only the first part of the interval. */
  doubt?: string;
}

/** Evaluations times unknowns: about a second at worst. */
const WORK_PER_POINT = 2.4e6;

const PAST_THE_TRUTH =
  'The true solution is not known where this run ends. Choose the largest error instead.';

export const gap = (reason: string): Reading => ({ kind: 'gap', reason });

export function* sweepPoint(setup: RunSetup, truth: Truth): Task<SweepPoint> {
  const { t0, tEnd, y0 } = setup.problem;
  const trueY = y0.slice();
  let size = maxNorm(y0);
  let [largest, uncertainty] = [-Infinity, 0];

  function errorAt(t: number, y: Float64Array): number {
    truth.at(t, trueY);
    return (t - truth.trustedUntil) * (tEnd - t0) > 0 ? NaN : maxDistance(y, trueY);
  }

  const summary = yield* visitNodes(setup, WORK_PER_POINT, (t, y) => {
    const error = errorAt(t, y);
    if (!Number.isFinite(error)) return;
    largest = Math.max(largest, error);
    size = Math.max(size, maxNorm(trueY));
    uncertainty = Math.max(uncertainty, truth.uncertainty(t));
  });
  const facts = { accuracy: planRun(setup).accuracy, evaluations: summary.evaluations, size };
  if (summary.status === 'failed') {
    const failure = gap(summary.message ?? 'The run failed.');
    return { ...facts, end: failure, largest: failure, ratio: failure };
  }

  function reading(value: number, truthError: number, scale: number): Reading {
    if (!Number.isFinite(value)) return gap(truth.doubt ?? PAST_THE_TRUTH);
    const rounding = ROUNDING_MARGIN * Number.EPSILON * scale * Math.sqrt(summary.steps);
    const floor = Math.max(rounding, CLEARANCE * truthError);
    if (value > floor) return { kind: 'measured', value };
    const known = truth.kind === 'exact' || value > CLEARANCE * truthError;
    return known ? { kind: 'rounding', value, floor } : { kind: 'unresolved', floor };
  }

  const y = Float64Array.from(summary.y);
  const endError = errorAt(summary.t, y);
  // A solution that decays forgets its early rounding too.
  const atEnd = (value: number) => reading(value, truth.uncertainty(summary.t), maxNorm(trueY));

  /** In the component with the largest error. The estimate's miss must itself stand clear of the floor. */
  function ratio(): Reading {
    const end = atEnd(endError);
    if (end.kind === 'gap') return end;
    const i = y.findIndex((value, j) => Math.abs(value - trueY[j]) === endError);
    const miss = Math.abs((summary.errorEstimate?.[i] ?? NaN) - (y[i] - trueY[i]));
    if (!Number.isFinite(miss)) return gap('The run has no estimate of its error at the end.');
    const clear = end.kind === 'measured' && atEnd(miss).kind === 'measured';
    return clear ? { kind: 'measured', value: miss / endError } : { kind: 'unresolved', floor: NaN };
  }

  return {
    ...facts,
    end: atEnd(endError),
    largest: reading(largest, uncertainty, size),
    ratio: ratio(),
    doubt: truth.doubt,
  };
}
