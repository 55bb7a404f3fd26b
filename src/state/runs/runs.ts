import { create } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { LIMITS } from '../../core/base/limits.ts';
import type { Run } from '../../scene/schema.ts';
import { computeRun, type RunSlot, type RunView } from './compute-run.ts';
import { inNextFrame, paced } from '../clock/clock.ts';
import { withOrders } from './orders.ts';

export type { RunSlot, RunView };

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

function publish(): void {
  if (latest !== useRunStore.getState().slots) useRunStore.setState({ slots: latest });
}

const publishProgress = paced(publish);

function update(index: number, slot: RunSlot): void {
  latest = latest.with(index, slot);
  if (slot.progress) publishProgress();
  else inNextFrame(publish);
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
      const { view } = latest[index];
      update(index, { view, progress: 0 });
      const cancel = withOrders(run.method, () =>
        computeRun(index, { equations, run, memoryBytes }, view, (slot) => update(index, slot)),
      );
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
    update(index, { view: progress > 0 ? view : undefined, cancelled: true });
  });
}

export function restartRun(index: number): void {
  requests[index].again();
  publish();
}
