import type { Task } from '../base/task.ts';
import { Trace } from '../stepping/trace.ts';
import { startRun, type RunSetup, type RunSummary } from './run.ts';
import type { Plan } from './scheme.ts';

/** `runToEnd` as a task, for work that must be able to pause. */
export function* completeRun(setup: RunSetup): Task<{ plan: Plan; trace: Trace; summary: RunSummary }> {
  const run = startRun(setup);
  yield* run.task;
  const trace = new Trace(run.layout);
  trace.append(run.flush());
  return { plan: run.plan, trace, summary: run.summary() };
}
