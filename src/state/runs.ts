import { create } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { tryReading } from '../core/base/input-error.ts';
import { LIMITS } from '../core/base/limits.ts';
import { layoutOf, planRun, type RunSetup, type RunSummary } from '../core/schemes/run.ts';
import type { Plan } from '../core/schemes/scheme.ts';
import { Unsuited, type Offer } from '../core/schemes/unsuited.ts';
import { Trace } from '../core/stepping/trace.ts';
import type { JobReport } from '../scene/jobs/index.ts';
import { resolveRun } from '../scene/resolve.ts';
import type { Run } from '../scene/schema.ts';
import { isAwake, submit } from '../worker/submit.ts';
import { isDragging } from './dragging.ts';
import { inNextFrame } from './next-frame.ts';
import { withOrders } from './orders.ts';
import { paced } from './pacer.ts';
import { shortRun } from './short-run.ts';

/** A run as the panels see it: a trace, together with the very setup that made it. New with each chunk. */
export interface RunView extends RunSetup {
  index: number;
  /** What was asked for, from which a study can repeat the run. */
  request: { equations: string; run: Run };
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

export const useRunStore = create<{ slots: RunSlot[] }>(() => ({ slots: [] }));

export const viewsIn = (slots: RunSlot[]): RunView[] => slots.flatMap(({ view }) => view ?? []);

export const useRuns = (): RunView[] => useRunStore(useShallow(({ slots }) => viewsIn(slots)));

export const currentRuns = (): RunView[] => viewsIn(useRunStore.getState().slots);

export const isAnyBusy = (slots: RunSlot[]): boolean => slots.some((slot) => slot.progress !== undefined);

export const useRunsBusy = (): boolean => useRunStore(({ slots }) => isAnyBusy(slots));

/** By run: what it was last asked to compute, and how to stop that. */
const requests: { key: string; cancel?: () => void; again: () => void }[] = [];

/** The runs as they stand, which may be ahead of what the page shows. */
let latest: RunSlot[] = [];

const publish = () => useRunStore.setState((state) => (state.slots === latest ? state : { slots: latest }));
const publishResult = () => inNextFrame(publish);
const publishProgress = paced(publish);

/** The page hears of it at the next `publish`. */
function update(index: number, slot: (before: RunSlot) => RunSlot): void {
  latest = latest.with(index, slot(latest[index]));
}

function launch(index: number, request: RunView['request'], memoryBytes: number): (() => void) | undefined {
  const reading = tryReading(() => {
    const setup = resolveRun(request.equations, request.run);
    return { ...setup, plan: planRun(setup) };
  });
  if (reading.error) {
    // The last good picture stays, unless it belongs to another problem.
    update(index, ({ view }) => ({
      view: view?.request.equations === request.equations ? view : undefined,
      error: reading.error.message,
      offers: reading.error instanceof Unsuited ? reading.error.offers : undefined,
    }));
    return undefined;
  }
  const setup = reading.value;
  const emptyTrace = () => new Trace(layoutOf(setup, setup.plan));
  let trace = emptyTrace();
  function viewWith({ update: chunks, summary }: JobReport<'run'>): RunView {
    trace.append(chunks);
    return { ...setup, index, request, trace, summary };
  }

  // The wait for a worker shows only in a drag, and in a first picture.
  const before = latest[index].view?.summary;
  const whole = isAwake() && (isDragging() || !before) ? shortRun(setup, memoryBytes, before) : undefined;
  if (whole) {
    update(index, () => ({ view: viewWith(whole) }));
    return undefined;
  }
  return submit({ kind: 'run', input: { ...request, memoryBytes } }, (news) => {
    if (news.type === 'restarted') trace = emptyTrace();
    else if (news.type === 'failed') {
      update(index, () => ({ error: news.message }));
      publish();
    } else if (news.report) {
      const view = viewWith(news.report);
      update(index, () => (news.type === 'done' ? { view } : { view, progress: news.fraction }));
      (news.type === 'done' ? publishResult : publishProgress)();
    }
  });
}

/** Starts the runs that have changed, and cancels what they replace. */
export function followRuns(equations: string, runs: Run[]): void {
  for (const dropped of requests.splice(runs.length)) dropped.cancel?.();
  const before = latest;
  if (latest.length !== runs.length) latest = runs.map((_, i) => latest[i] ?? {});

  const memoryBytes = LIMITS.traceBytes / runs.length;
  runs.forEach((run, index) => {
    const key = JSON.stringify([equations, run, memoryBytes]);
    if (requests[index]?.key === key) return;
    const again = () => {
      requests[index]?.cancel?.();
      update(index, ({ view }) => ({ view, progress: 0 }));
      const cancel = withOrders(run.method, () => {
        // After a wait for the orders, nothing else would show a refusal.
        publishResult();
        return launch(index, { equations, run }, memoryBytes);
      });
      requests[index] = { key, again, cancel };
    };
    again();
  });
  if (latest !== before) publish();
}

/** Stops the runs that are on their way. Each keeps the steps that it has. */
export function cancelRuns(): void {
  latest.forEach(({ progress, view }, index) => {
    if (progress === undefined) return;
    requests[index].cancel?.();
    update(index, () => ({ view: progress > 0 ? view : undefined, cancelled: true }));
  });
  publish();
}

export function restartRun(index: number): void {
  requests[index].again();
  publish();
}
