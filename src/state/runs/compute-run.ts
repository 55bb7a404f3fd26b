import { tryReading } from '../../core/base/input-error.ts';
import { layoutOf, planRun, type RunSetup, type RunSummary } from '../../core/schemes/run.ts';
import type { Plan } from '../../core/schemes/scheme.ts';
import { Unsuited, type Offer } from '../../core/schemes/unsuited.ts';
import { Trace } from '../../core/stepping/trace/trace.ts';
import type { JobInput, JobReport } from '../../worker/jobs.ts';
import { resolveRun } from '../../scene/resolve.ts';
import { runInput, type RunInput } from '../../jobs/runs.ts';
import type { Run } from '../../scene/schema.ts';
import { isAwake, submit } from '../../worker/submit.ts';
import { isDragging } from '../scene/dragging.ts';
import type { LiveScene } from '../scene/scene-store.ts';
import { headStart, isLong } from './head-start.ts';

/** A run as the panels see it: a trace, together with the very setup that made it. New with each chunk. */
export interface RunView extends RunSetup {
  /** The scene that it is part of, and its place there. */
  live: LiveScene;
  index: number;
  /** What was asked for, from which a study can repeat the run. */
  request: RunInput;
  /** The values in which its problem differs from the scene's. */
  set: Run['set'];
  plan: Plan;
  trace: Trace;
  summary: RunSummary;
}

export interface RunSlot {
  /** The latest results. They stay until newer ones arrive, so the picture never blinks. */
  view?: RunView;
  /** The fraction done, while the run is on its way. */
  progress?: number;
  error?: string;
  /** What would work instead. */
  offers?: Offer[];
  cancelled?: boolean;
}

/** Computes the run that follows `before` at this place in the scene, and tells how it stands. Returns the way to stop. */
export function computeRun(
  place: Pick<RunView, 'live' | 'index'>,
  { equations, run, memoryBytes }: JobInput<'run'>,
  before: RunView | undefined,
  tell: (slot: RunSlot) => void,
): (() => void) | undefined {
  const { value: request, error: refusal } = tryReading(() => runInput(equations, run));
  if (refusal) {
    tell({ error: refusal.message });
    return undefined;
  }
  const input = { ...request, memoryBytes };
  const { value: setup, error } = tryReading(() => {
    const read = resolveRun(request.equations, request.run);
    return { ...read, plan: planRun(read) };
  });
  if (error) {
    // The last good picture stays, unless it belongs to another problem.
    const view = before?.request.equations === request.equations ? before : undefined;
    tell({ view, error: error.message, offers: error instanceof Unsuited ? error.offers : undefined });
    return undefined;
  }

  const emptyTrace = () => new Trace(layoutOf(setup, setup.plan));
  const show = (trace: Trace, { update, summary }: JobReport<'run'>, progress?: number) => {
    trace.append(update);
    tell({ view: { ...setup, ...place, request, set: run.set, trace, summary }, progress });
  };
  function askWorker(): () => void {
    let trace = emptyTrace();
    return submit({ kind: 'run', input }, (news) => {
      if (news.type === 'restarted') trace = emptyTrace();
      else if (news.type === 'failed') tell({ error: news.message });
      else if (news.report) show(trace, news.report, news.type === 'progress' ? news.fraction : undefined);
    });
  }

  // A run that was long is likely to be long again. The page can spare time for one of those, but not in a drag.
  const isWorthTrying = !before || !isLong(before.summary) || (place.index === 0 && !isDragging());
  const start = isAwake() && isWorthTrying ? headStart(setup, memoryBytes) : undefined;
  if (!start) return askWorker();
  show(emptyTrace(), start.report, start.progress);
  return start.progress === undefined ? undefined : askWorker();
}
