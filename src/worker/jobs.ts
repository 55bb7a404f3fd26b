import type { Task } from '../core/base/task.ts';
import { ANALYSIS_JOBS } from '../jobs/analysis.ts';
import { DESIGN_JOBS } from '../jobs/design.ts';
import { PROPORTIONALITY_JOBS } from '../jobs/proportionality.ts';
import { BLOCK_JOBS } from '../jobs/block.ts';
import { INTERPOLANTS_JOBS } from '../jobs/interpolants.ts';
import { SWEEPS_JOBS } from '../jobs/sweeps.ts';
import { DETEST_JOBS } from '../jobs/detest.ts';
import { MEASURE_JOBS } from '../jobs/measures.ts';
import { PAPER_JOBS } from '../content/papers/index.ts';
import { ROW_JOBS } from '../jobs/rows.ts';
import { RUN_JOBS } from '../jobs/runs.ts';

/** A job under way. `partial` reports on the way, and the task's result is the last report. */
export interface Work<Report> {
  task: Task<Report>;
  partial?: () => Report;
  /** The buffers of a report that the job no longer needs. They move to the page without being copied. */
  buffersOf?(report: Report): ArrayBufferLike[];
}

/** Every kind of work that leaves the page. Inputs and reports are plain data. */
const JOBS = {
  ...RUN_JOBS,
  ...ROW_JOBS,
  ...MEASURE_JOBS,
  ...PAPER_JOBS,
  ...DETEST_JOBS,
  ...SWEEPS_JOBS,
  ...INTERPOLANTS_JOBS,
  ...BLOCK_JOBS,
  ...PROPORTIONALITY_JOBS,
  ...ANALYSIS_JOBS,
  ...DESIGN_JOBS,
};

type Jobs = typeof JOBS;
export type JobKind = keyof Jobs;
export type JobInput<Kind extends JobKind> = Parameters<Jobs[Kind]>[0];
export type JobReport<Kind extends JobKind> =
  ReturnType<Jobs[Kind]>['task'] extends Task<infer Report> ? Report : never;

export interface Job<Kind extends JobKind = JobKind> {
  kind: Kind;
  input: JobInput<Kind>;
}

export function startJob({ kind, input }: Job): Work<unknown> {
  return (JOBS[kind] as (input: Job['input']) => Work<unknown>)(input);
}
