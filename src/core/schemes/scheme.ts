import type { Task } from '../base/task.ts';
import type { Problem } from '../expression/problem.ts';
import type { Recurrence } from '../stability/two-step.ts';
import type { Interpolant, StepDetail } from '../stepping/step-detail.ts';
import type { Stop } from '../stepping/stop.ts';
import type { TraceWriter } from '../stepping/trace/trace-writer.ts';
import type { ExtraColumn, Trace } from '../stepping/trace/trace.ts';
import type { RungeKutta } from '../methods/runge-kutta/tableau.ts';
import type { Refinement } from './estimate-check/finer-runs.ts';
import type { Options, Values } from './options.ts';

/** What a run's accuracy hangs on, so that a study can turn it up without knowing the scheme. */
export type Accuracy =
  { kind: 'step'; h: number; order: number } | { kind: 'tolerance'; rtol: number; atol: number };

/** A scheme set up for one problem, method and set of options. */
export interface Plan {
  /** What the run is called, where the name of its method alone would mislead. */
  name?: string;
  accuracy: Accuracy;
  /** The row of the method that advances the solution. */
  weights: 'b' | 'bHat';
  extras: ExtraColumn[];
  /** The values that the scheme worked out for options left open. */
  effective: Record<string, number | string | boolean>;
  /** Things that the user should know before looking, such as a tolerance that had to be raised. */
  notes: string[];
  /** For a scheme that controls the global error: the measure of it that its `tolerance` column bounds. */
  globalNorm?: (error: Float64Array, y: Float64Array) => number;
  /** For a scheme that estimates its global error: how to solve the problem again, to check the estimate. */
  refinement?: Refinement;
  /** The formula that carries the solution on, where that is not the run's method. `note` says so under its region. */
  carrier?: { method: () => RungeKutta; evaluations?: number; note: string };
  /** For a two-step scheme, whose method is only its starter: its formulae on y′ = λy, and the cost of a step. */
  twoStep?: { advancing: Recurrence; embedded: Recurrence; evaluations: number };
  /** Takes the steps. Row 0 is already written. */
  integrate(trace: TraceWriter): Task<Stop>;
  replay(trace: Trace, row: number): StepDetail;
  /** The solution inside the accepted step in `row`. */
  interpolant(trace: Trace, row: number): Interpolant;
}

/** The part of a plan that follows from the choice between equal steps and a tolerance. */
export type Terms = Pick<Plan, 'accuracy' | 'effective' | 'notes'>;

/** A way to drive steps. */
export interface Scheme<O extends Options = Options> {
  id: string;
  name: string;
  /** One sentence for a student. */
  summary: string;
  /** An id from the catalogue. */
  defaultMethod: string;
  options: O;
  /** Without this, `planRun` refuses a problem with delays. */
  takesDelays?: boolean;
  /** Throws an `InputError` that says why, if the scheme cannot work with this problem or method. */
  plan(problem: Problem, method: RungeKutta, options: Values<O>): Plan;
}
