import { sourceOf } from '../core/expression/field-source.ts';
import { startRun, type RunSetup, type RunSummary } from '../core/schemes/run.ts';
import type { TraceUpdate } from '../core/stepping/trace.ts';

/** Past these sizes, even the stretch up to a run's first pause may hold the page up. */
const LARGEST = { instructions: 200, unknowns: 64 };
/** After a run that took more evaluations than this, the next is not worth a try. */
const MOST_EVALUATIONS = 1500;
const PATIENCE_MS = 3;

function looksShort({ problem, method }: RunSetup, before?: RunSummary): boolean {
  const instructions = sourceOf(problem.f)?.program.instructions.length ?? Infinity;
  return (
    instructions <= LARGEST.instructions &&
    problem.y0.length * method.stages <= LARGEST.unknowns &&
    (!before || (before.status !== 'running' && before.evaluations <= MOST_EVALUATIONS))
  );
}

/** The whole run, if the page can finish it at once. A worker's answer would come a frame later. */
export function shortRun(
  setup: RunSetup,
  memoryBytes: number,
  before?: RunSummary,
): { update: TraceUpdate; summary: RunSummary } | undefined {
  if (!looksShort(setup, before)) return undefined;
  const deadline = performance.now() + PATIENCE_MS;
  try {
    const run = startRun(setup, memoryBytes);
    while (!run.task.next().done) if (performance.now() > deadline) return undefined;
    return { update: run.flush(), summary: run.summary() };
  } catch {
    // The worker meets the same fault, and reports it.
    return undefined;
  }
}
