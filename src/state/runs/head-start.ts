import { sourceOf } from '../../core/expression/code/field-source.ts';
import { startRun, type RunSetup, type RunSummary } from '../../core/schemes/run.ts';
import { fitsPage } from '../../core/studies/replay/cost.ts';
import type { JobReport } from '../../worker/jobs.ts';
import { isDragging } from '../scene/dragging.ts';

/** Past these sizes, even the stretch up to a run's first pause may hold the page up. */
const LARGEST = { instructions: 200, stages: 10, unknowns: 64 };
const PATIENCE_MS = 3;
const MOST_EVALUATIONS = 1500;
/** A run that got further than this will soon be back whole, and showing its start would only flicker. */
const BARELY_BEGUN = 0.02;

const isSmall = ({ problem, method }: RunSetup) =>
  (sourceOf(problem.f)?.program.instructions.length ?? Infinity) <= LARGEST.instructions &&
  method.stages <= LARGEST.stages &&
  problem.y0.length * method.stages <= LARGEST.unknowns;

export const isLong = ({ status, evaluations }: RunSummary): boolean =>
  status === 'running' || evaluations > MOST_EVALUATIONS;

/**
 * What the page can show of a run in this very frame, where a worker's answer would come a frame or two later:
 * all of a short run, or the first steps of a long one. `progress` is the fraction done, if it is not all.
 */
export function headStart(
  setup: RunSetup,
  memoryBytes: number,
): { report: JobReport<'run'>; progress?: number } | undefined {
  if (!isSmall(setup) || !fitsPage(setup)) return undefined;
  const deadline = performance.now() + PATIENCE_MS;
  try {
    const run = startRun(setup, memoryBytes);
    let next = run.task.next();
    while (!next.done && performance.now() < deadline) next = run.task.next();
    if (!next.done && (isDragging() || next.value > BARELY_BEGUN)) return undefined;
    const report = { update: run.flush(), summary: run.summary() };
    return next.done ? { report } : { report, progress: next.value };
  } catch {
    // The worker meets the same fault, and reports it.
    return undefined;
  }
}
