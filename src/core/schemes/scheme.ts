import type { Task } from '../base/task.ts';
import type { Problem } from '../expression/problem.ts';
import type { Interpolant, StepDetail } from '../stepping/step-detail.ts';
import type { Stop } from '../stepping/stop.ts';
import type { TraceWriter } from '../stepping/trace/trace-writer.ts';
import type { ExtraColumn, Trace } from '../stepping/trace/trace.ts';
import type { RungeKutta } from '../methods/runge-kutta/tableau.ts';
import type { Refinement } from './estimate-check/finer-runs.ts';
import type { Method } from '../methods/method.ts';
import type { Stability } from './stability.ts';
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
  /** Whether it is built to keep the error proportional to the tolerance, whatever its method's orders. */
  proportional?: boolean;
  stability: () => Stability;
  /** Takes the steps. Row 0 is already written. */
  integrate(trace: TraceWriter): Task<Stop>;
  replay: (trace: Trace, row: number) => StepDetail;
  /** The solution inside the accepted step in `row`. */
  interpolant: (trace: Trace, row: number) => Interpolant;
}

/** The part of a plan that follows from the choice between equal steps and a tolerance. */
export type Terms = Pick<Plan, 'accuracy' | 'effective' | 'notes'>;

/** A way to drive steps. */
export interface Scheme<O extends Options = Options, M extends Method = Method> {
  id: string;
  name: string;
  /** One sentence for a student. */
  summary: string;
  /** An id from the catalogue. */
  defaultMethod: string;
  options: O;
  /** Without this, `planRun` refuses a problem with delays. */
  takesDelays?: boolean;
  /** For a scheme with a method of its own, to which the tableau that the run names is only the starter. */
  methodFrom?(named: RungeKutta, options: Values<O>): M;
  /** Throws an `InputError` that says why, if the scheme cannot work with this problem or method. */
  plan(problem: Problem, method: M, options: Values<O>): Plan;
}

/** Most schemes are about a tableau, and are given no other family. */
export type TableauScheme<O extends Options> = Scheme<O, RungeKutta>;
