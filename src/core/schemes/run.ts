import type { Problem } from '../expression/problem.ts';
import type { Method } from '../tableau/tableau.ts';
import type { Options, Values } from './options.ts';
import type { Scheme } from './scheme.ts';

/** All that defines a run, read and checked. */
export interface RunSetup {
  problem: Problem;
  method: Method;
  scheme: Scheme;
  options: Values<Options>;
  maxSteps: number;
}

/** Where a run stands. Plain data: it crosses from the worker to the page. */
export interface RunSummary {
  status: 'running' | 'ok' | 'failed';
  /** Why the run stopped short, or what else the user must know. */
  message?: string;
  /** The last point reached. */
  t: number;
  y: number[];
  steps: number;
  rejected: number;
  evaluations: number;
  errorEstimate?: number[];
}
