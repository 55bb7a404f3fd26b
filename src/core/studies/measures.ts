import { tableauIn } from '../methods/method.ts';
import { finish } from '../base/task.ts';
import { maxDistance } from '../linalg/vector.ts';
import type { RunSetup, RunSummary } from '../schemes/run.ts';
import type { Plan } from '../schemes/scheme.ts';
import type { StepDetail } from '../stepping/step-detail.ts';
import { extraColumn, type Trace } from '../stepping/trace/trace.ts';
import { principalErrorNorm } from '../methods/runge-kutta/order/order.ts';
import { smoothnessOf } from './interpolants/interpolant-jumps.ts';
import { measurableError } from './error/measurable.ts';
import { KINDS } from './interpolants/run-interpolants.ts';
import { stabilityOfRun } from './stability/run-stability.ts';
import type { Truth } from './reference/truth.ts';

/** A finished run, and the solution that it is measured against. */
export interface Measured extends RunSetup {
  plan: Plan;
  trace: Trace;
  summary: RunSummary;
  truth: Truth;
}

/** Which of several things a measure is taken of. `attempt` and `stage` count from 1, `component` from 0. */
export interface Where {
  component: number;
  attempt: number;
  stage: number;
  /** Of a parameter, an option, a column or a kind of mark. */
  name: string;
}

type Measure = (run: Measured, where: Where) => number | null | undefined;

const inAttempt =
  (measure: (detail: StepDetail, where: Where) => number | undefined): Measure =>
  ({ plan, trace }, where) =>
    where.attempt < trace.rows ? measure(plan.replay(trace, where.attempt), where) : undefined;

const stageOf = ({ passes }: StepDetail, { stage }: Where) =>
  passes.at(0)?.stages.at(stage - passes[0].firstStage);

/** The largest value at any node after the first. */
function largest({ trace }: Measured, at: (row: number) => number): number {
  let most = NaN;
  for (let node = 1; node < trace.nodes; node++) {
    const value = at(trace.rowOfNode(node));
    if (value > most || Number.isNaN(most)) most = value;
  }
  return most;
}

function trueEnd({ problem, truth, summary }: Measured): Float64Array {
  const y = problem.y0.slice();
  truth.at(summary.t, y);
  return y;
}

function scaledError({ plan, trace, truth }: Measured, row: number): number {
  const y = trace.vector(row);
  truth.at(trace.t(row), y);
  const error = y.map((value, i) => trace.y(row, i) - value);
  return plan.globalNorm?.(error, y) ?? NaN;
}

/** The largest jump at any node in the second derivative of the interpolant `name`. */
function largestJump(run: Measured, { name }: Where): number | undefined {
  const kind = KINDS.find((one) => one === name);
  return kind && finish(smoothnessOf(run, [kind])).at(0)?.largest[2].size;
}

/** The numbers that can be read off a run by name. A lesson's text and questions are made of these. */
export const MEASURES = {
  parameter: ({ problem }, { name }) => problem.parameters.find((one) => one.name.text === name)?.value,
  option: ({ options, plan }, { name }) => Number(options[name] ?? plan.effective[name]),
  h: ({ plan: { accuracy } }) => (accuracy.kind === 'step' ? accuracy.h : undefined),
  tolerance: ({ plan: { accuracy } }) =>
    accuracy.kind === 'tolerance' ? accuracy.rtol || accuracy.atol : undefined,

  order: ({ method }) => method.order,
  embeddedOrder: ({ method }) => tableauIn(method).embeddedOrder,
  stages: ({ method }) => method.stages,
  errorNorm: ({ method }) => principalErrorNorm(tableauIn(method).tableau),
  realInterval: (run) => stabilityOfRun(run).advancing.realInterval,

  steps: ({ summary }) => summary.steps,
  rejected: ({ summary }) => summary.rejected,
  evaluations: ({ summary }) => summary.evaluations,
  largestStep: (run) => largest(run, (row) => Math.abs(run.trace.h(row))),
  smallestStep: (run) => -largest(run, (row) => -Math.abs(run.trace.h(row))),
  marks: ({ trace }, { name }) => trace.marks.filter(({ kind }) => kind === name).length,
  firstMark: ({ trace }, { name }) => trace.marks.find(({ kind }) => kind === name)?.t,
  largestJump,

  // At the last point reached.
  t: ({ summary }) => summary.t,
  y: ({ summary }, { component }) => summary.y[component],
  trueY: (run, { component }) => trueEnd(run)[component],
  error: (run) => maxDistance(Float64Array.from(run.summary.y), trueEnd(run)),
  estimate: ({ summary }, { component }) => summary.errorEstimate?.[component],
  column({ trace }, { name, component }) {
    const column = extraColumn(trace.layout, name);
    return column && trace.value(column + component, trace.rowOfNode(trace.nodes - 1));
  },
  drift({ problem: { invariants, t0, y0 }, summary: { t, y } }) {
    const invariant = invariants.at(0);
    return invariant && invariant.value(t, Float64Array.from(y)) - invariant.value(t0, y0);
  },
  largestError: (run) =>
    largest(run, (row) => measurableError(run.problem, run.truth, run.trace.t(row), run.trace.vector(row))),
  /** In the norm that a scheme with global control holds under its tolerance. */
  largestScaledError: (run) => largest(run, (row) => scaledError(run, row)),

  stepSize: inAttempt(({ h }) => h),
  start: inAttempt(({ y }, { component }) => y[component]),
  stageTime: inAttempt((detail, where) => stageOf(detail, where)?.t),
  stageValue: inAttempt((detail, where) => stageOf(detail, where)?.Y[where.component]),
  slope: inAttempt((detail, where) => stageOf(detail, where)?.k[where.component]),
  result: inAttempt(({ result }, { component }) => result[component]),
  otherResult: inAttempt(({ estimate }, { component }) => estimate?.other[component]),
  err: inAttempt(({ estimate }) => estimate?.err),
  nextStepSize: inAttempt(({ verdict }) => verdict?.nextH),
} satisfies Record<string, Measure>;

export type MeasureName = keyof typeof MEASURES;

/** NaN if the run has no such number. */
export function measure(run: Measured, of: MeasureName, where: Partial<Where>): number {
  const { component = 0, attempt = 1, stage = 1, name = '' } = where;
  return (MEASURES[of] as Measure)(run, { component, attempt, stage, name }) ?? NaN;
}
