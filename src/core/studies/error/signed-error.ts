import type { Task } from '../../base/task.ts';
import { maxDistance, maxNorm } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import { following } from '../../expression/with-past.ts';
import { completeRun, unchecked, type RunSetup, type RunSummary } from '../../schemes/run.ts';
import type { Plan } from '../../schemes/scheme.ts';
import { blurAt } from '../../stepping/control/landings.ts';
import { Trace } from '../../stepping/trace/trace.ts';
import { localSolution } from '../reference/local-solution.ts';
import { CLEARANCE } from './measurable.ts';
import type { ReferenceMethods } from '../reference/reference.ts';
import type { Truth } from '../reference/truth.ts';

/** A vector, and how far rounding or a reference solution's own error may have moved it. */
export interface Reading {
  value: Float64Array;
  doubt: number;
}

export interface FinishedRun {
  problem: Problem;
  /** The problem as the run saw it: with delays, f reads the run's own past. */
  ordinary: Problem;
  plan: Plan;
  trace: Trace;
  summary: RunSummary;
}

/** Central differences of order 8, which are exact for every interpolant here (Fornberg 1988, Table 1). */
const STENCIL = [4 / 5, -1 / 5, 4 / 105, -1 / 280];
const SPACINGS_IN_A_STEP = 32;

export function* finishedRun(setup: RunSetup): Task<FinishedRun> {
  const { plan, trace, summary } = yield* completeRun(unchecked(setup));
  const ordinary = following(setup.problem, (t, out) =>
    plan.interpolant(trace, trace.rowOfNode(trace.nodeAfter(t)))(t, out),
  );
  return { problem: setup.problem, ordinary, plan, trace, summary };
}

export const unknown = ({ y0 }: Problem): Reading => ({ value: y0.map(() => NaN), doubt: NaN });

export function trueValue(problem: Problem, truth: Truth, t: number): Reading {
  const { value } = unknown(problem);
  if ((t - truth.trustedUntil) * (problem.tEnd - problem.t0) <= 0) truth.at(t, value);
  return { value, doubt: truth.uncertainty(t) };
}

/** f at a reading of y. The doubt is carried over by moving y that far, in a smooth and in a rough direction. */
export function slopeAt({ f }: Problem, t: number, { value: y, doubt }: Reading): Reading {
  const [value, moved] = [y.slice(), y.slice()];
  f(t, y, value);
  const shifts = [1, -1].map((sign) => {
    f(
      t,
      y.map((x, i) => x + sign ** i * doubt),
      moved,
    );
    return maxDistance(value, moved);
  });
  return { value, doubt: Math.max(...shifts) + Number.EPSILON * maxNorm(value) };
}

/** y′(t). At a jump of f, `side` is a time just beside t that picks the formula. */
export function trueSlope(problem: Problem, truth: Truth, t: number, side = t): Reading {
  const y = trueValue(problem, truth, t);
  const slope = slopeAt(following(problem, truth.at), side, y);
  if (!problem.delays) return slope;
  const movedPast = following(problem, (earlier, out) => {
    truth.at(earlier, out);
    out.set(out.map((x) => x + truth.uncertainty(earlier)));
  });
  return { ...slope, doubt: slope.doubt + maxDistance(slope.value, slopeAt(movedPast, side, y).value) };
}

/** Computed minus true. NaN if the two are not known well enough to tell it. */
export function signedError(computed: Reading, truth: Reading): Float64Array {
  const error = computed.value.map((x, i) => x - truth.value[i]);
  const size = maxNorm(error);
  return size > CLEARANCE * (computed.doubt + truth.doubt) && size < Infinity ? error : error.fill(NaN);
}

/** The error of a run's interpolant, or of the interpolant's derivative. */
export function interpolantError(run: FinishedRun, truth: Truth, t: number, ofSlope: boolean): Float64Array {
  const { problem, plan, trace, summary } = run;
  if (trace.nodes < 2 || (t - summary.t) * (problem.tEnd - problem.t0) > 0) return unknown(problem).value;
  const row = trace.rowOfNode(trace.nodeAfter(t));
  const u = plan.interpolant(trace, row);
  const [y, ahead, behind] = [problem.y0.slice(), problem.y0.slice(), problem.y0.slice()];
  u(t, y);
  if (!ofSlope) return signedError({ value: y, doubt: 0 }, trueValue(problem, truth, t));

  const spacing = trace.h(row) / SPACINGS_IN_A_STEP;
  const value = new Float64Array(y.length);
  STENCIL.forEach((weight, j) => {
    u(t + (j + 1) * spacing, ahead);
    u(t - (j + 1) * spacing, behind);
    for (let i = 0; i < y.length; i++) value[i] += (weight * (ahead[i] - behind[i])) / spacing;
  });
  const doubt = (Number.EPSILON * (maxNorm(y) + Math.abs(t) * maxNorm(value))) / Math.abs(spacing);
  // At a jump of f, the true slope is taken on the side where the step lies.
  const inside = t + Math.sign(trace.t(row) - trace.h(row) / 2 - t) * blurAt(t, problem);
  return signedError({ value, doubt }, trueSlope(problem, truth, t, inside));
}

/** f(t*, z) + (y* − z)/H, where z is the exact solution through the start of the last step (Higham 1993). */
export function idealSlope({ ordinary: problem, trace }: FinishedRun, methods: ReferenceMethods): Reading {
  const row = trace.rowOfNode(trace.nodes - 1);
  const start = trace.startRow(row);
  const [t, h] = [trace.t(row), trace.h(row)];
  const local = localSolution(problem, methods, trace.t(start), trace.vector(start), h);
  if (!local) return unknown(problem);
  const z = { value: problem.y0.slice(), doubt: local.uncertainty(t) };
  local.at(t, z.value);
  const { value, doubt } = slopeAt(problem, t, z);
  return {
    value: value.map((slope, i) => slope + (trace.y(row, i) - z.value[i]) / h),
    doubt: doubt + z.doubt / Math.abs(h),
  };
}
