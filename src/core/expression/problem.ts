import type { Symbols } from './code/program.ts';
import type { Expr } from './tree.ts';

/** A name from the user's text, as typed (`y_1'`) and as typeset. */
export interface Name {
  text: string;
  tex: string;
}

/** Writes a vector that depends on (t, y) into `out`. */
export type VectorField = (t: number, y: Float64Array, out: Float64Array) => void;
export type ScalarField = (t: number, y: Float64Array) => number;

export type Range = readonly [low: number, high: number];
/** Bounds on a scalar field, given bounds on t and on each component of y. NaN if it has no value there. */
export type Enclosure = (t: Range, y: (component: number) => Range) => Range;

/** A function g(t, y) whose zeros are to be found. */
export interface Surface {
  g: ScalarField;
  bounds: Enclosure;
}

export interface Tally {
  evaluations: number;
}

/** A constant that the text sets to a number, and that a slider can therefore change. */
export interface Parameter {
  name: Name;
  value: number;
  /** The slider's ends, where the text gives them: `mu = 2 in 0..10`. */
  range?: [number, number];
}

/** A step size or a number of steps that is written with the problem, and that the problem does not use. */
export interface TypedStep {
  /** For a message: "dt = 0.1". */
  text: string;
  options: { h: number } | { steps: number };
}

/** A quantity that the true solution keeps constant. */
export interface Invariant {
  name: Name;
  value: ScalarField;
  /** Whether the equations themselves change it at this point, which may lie off the true solution. */
  changesAt: (t: number, y: Float64Array) => boolean;
}

/** A zero of g(t, y) to be located. `direction` is +1 for upward crossings, −1 for downward, 0 for both. */
export interface ProblemEvent extends Surface {
  label: string;
  direction: -1 | 0 | 1;
  terminal: boolean;
  /** An inequality may turn true at a pole of g, which is no zero. */
  inequality: boolean;
  /** Changes y in place at the event, as a bounce does. The run restarts from there. */
  reset?: (t: number, y: Float64Array) => void;
}

/** A surface g(t, y) = 0 across which f changes its formula: a comparison, or the kink of abs, min or floor. */
export interface Switch extends Surface {
  dependsOnState: boolean;
  /** False where f is sure to be continuous, as at the kink of abs. */
  mayJump: boolean;
}

/** One component of y at the time t − lag. */
export interface DelayedValue {
  component: number;
  lag: number;
}

/** f, and what derives from it. */
export type RightSide = Pick<Problem, 'f' | 'jacobian' | 'switches' | 'pulses' | 'poles'>;

/** What makes a problem a delay equation. Its f, Jacobian, switches, pulses and poles take y followed by the `values`. */
export interface Delays extends RightSide {
  values: DelayedValue[];
  /** The distinct delays, all positive, in rising order. */
  lags: number[];
  /** y for t ≤ t0. It need not end at y0. */
  history: (t: number, out: Float64Array) => void;
  /** The times before t0 at which the history has a kink or a jump. */
  kinks: number[];
}

/** An initial value problem y' = f(t, y), y(t0) = y0, reduced to first order. `tEnd` may lie before `t0`. */
export interface Problem {
  time: Name;
  /** One name for each component of y, in the order of the equations; y'' = … gives y, y'. */
  states: Name[];
  t0: number;
  tEnd: number;
  y0: Float64Array;
  f: VectorField;
  /** ∂f/∂y, differentiated symbolically, row by row: out[i·n + j] = ∂f_i/∂y_j. */
  jacobian: VectorField;
  /** The components of f as trees in these symbols alone, for `derivative`, `compile` and `toProgram`. */
  trees: { f: Expr[]; symbols: Symbols };
  /** Where the evaluations of `f` are counted, in a run's own copy of the problem. */
  tally?: Tally;
  autonomous: boolean;
  /** With delays, `f` and `jacobian` know only the history, and are NaN beyond its reach. See `withPast`. */
  delays?: Delays;
  /** Present only if the text gives one and it really solves the problem. */
  exact?: (t: number, out: Float64Array) => void;
  /** Those that something uses. */
  parameters: Parameter[];
  /** For the runs that take equal steps and give none of their own. */
  step?: TypedStep;
  invariants: Invariant[];
  events: ProblemEvent[];
  switches: Switch[];
  /** The logarithms of the terms of f that fade exponentially. Where one of them peaks, f may have a brief pulse. */
  pulses: Surface[];
  /** The divisors in f that may change sign. */
  poles: Surface[];
  /** How the text was read: one formula of TeX for each statement, with the kind of statement. */
  echo: { kind: 'equation' | 'initial' | 'interval' | 'parameter' | 'other'; tex: string }[];
  /** Doubts that do not stop the reading, such as an exact solution that does not fit. */
  warnings: string[];
}
