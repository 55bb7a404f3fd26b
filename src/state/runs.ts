import { create } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { tryReading } from '../core/base/input-error.ts';
import { LIMITS } from '../core/base/limits.ts';
import { layoutOf, planRun, type RunSetup, type RunSummary } from '../core/schemes/run.ts';
import type { Plan } from '../core/schemes/scheme.ts';
import { Unsuited, type Offer } from '../core/schemes/unsuited.ts';
import { Trace } from '../core/stepping/trace.ts';
import { resolveRun } from '../scene/resolve.ts';
import type { Run } from '../scene/schema.ts';
import { submit } from '../worker/submit.ts';
import { createPacer } from './pacer.ts';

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

export const useRunsBusy = (): boolean =>
  useRunStore(({ slots }) => slots.some((slot) => slot.progress !== undefined));

/** By run: what it was last asked to compute, and how to stop that. */
const requests: { key: string; cancel?: () => void; again: () => void }[] = [];

function update(index: number, slot: (before: RunSlot) => RunSlot): void {
  useRunStore.setState(({ slots }) => ({ slots: slots.with(index, slot(slots[index])) }));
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
  update(index, ({ view }) => ({ view, progress: 0 }));
  const pacer = createPacer();
  const cancel = submit({ kind: 'run', input: { ...request, memoryBytes } }, (news) => {
    if (news.type === 'restarted') trace = emptyTrace();
    else if (news.type === 'failed') pacer.now(() => update(index, () => ({ error: news.message })));
    else if (news.report) {
      const { update: chunks, summary } = news.report;
      trace.append(chunks);
      const view = { ...setup, index, request, trace, summary };
      if (news.type === 'done') pacer.now(() => update(index, () => ({ view })));
      else pacer.soon(() => update(index, () => ({ view, progress: news.fraction })));
    }
  });
  return () => pacer.now(cancel);
}

/** Starts the runs that have changed, and cancels what they replace. */
export function followRuns(equations: string, runs: Run[]): void {
  for (const dropped of requests.splice(runs.length)) dropped.cancel?.();
  const { slots } = useRunStore.getState();
  if (slots.length !== runs.length) useRunStore.setState({ slots: runs.map((_, i) => slots[i] ?? {}) });

  const memoryBytes = LIMITS.traceBytes / runs.length;
  runs.forEach((run, index) => {
    const key = JSON.stringify([equations, run, memoryBytes]);
    if (requests[index]?.key === key) return;
    const again = () => {
      requests[index]?.cancel?.();
      requests[index] = { key, again, cancel: launch(index, { equations, run }, memoryBytes) };
    };
    again();
  });
}

/** Stops the runs that are on their way. Each keeps the steps that it has. */
export function cancelRuns(): void {
  useRunStore.getState().slots.forEach(({ progress, view }, index) => {
    if (progress === undefined) return;
    requests[index].cancel?.();
    update(index, () => ({ view: progress > 0 ? view : undefined, cancelled: true }));
  });
}

export function restartRun(index: number): void {
  requests[index].again();
}
