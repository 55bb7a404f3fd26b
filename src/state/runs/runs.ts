import { useShallow } from 'zustand/shallow';
import { LIMITS } from '../../core/base/limits.ts';
import type { Run } from '../../scene/schema.ts';
import { memoizeWeakly } from '../../core/base/memo.ts';
import { storePerScene, type LiveScene } from '../scene/scene-store.ts';
import { computeRun, type RunSlot, type RunView } from './compute-run.ts';
import { inNextFrame, paced } from '../clock/clock.ts';
import { withOrders } from './orders.ts';

export type { RunSlot, RunView };

export const [runStoreOf, useRunStore] = storePerScene<{ slots: RunSlot[] }>({ slots: [] });

const viewsIn = (slots: RunSlot[]): RunView[] => slots.flatMap(({ view }) => view ?? []);

export const useRuns = (): RunView[] => useRunStore(useShallow(({ slots }) => viewsIn(slots)));

export const currentRuns = (live: LiveScene): RunView[] => viewsIn(runStoreOf(live).getState().slots);

export const useRunsBusy = (): boolean =>
  useRunStore(({ slots }) => slots.some((slot) => slot.progress !== undefined));

/** Keeps the runs of one scene going. */
export const runnerOf = memoizeWeakly((live: LiveScene) => {
  const store = runStoreOf(live);
  /** By run: what it was last asked to compute, and how to stop that. */
  const requests: { key: string; cancel?: () => void; again: () => void }[] = [];
  /** The runs as they stand, which may be ahead of what the page shows. */
  let latest: RunSlot[] = [];

  function publish(): void {
    if (latest !== store.getState().slots) store.setState({ slots: latest });
  }
  const publishProgress = paced(publish);

  function update(index: number, slot: RunSlot): void {
    latest = latest.with(index, slot);
    if (slot.progress) publishProgress();
    else inNextFrame(publish);
  }

  /** Starts the runs that have changed, and cancels what they replace. */
  function follow(equations: string, runs: Run[]): void {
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
          computeRun({ live, index }, { equations, run, memoryBytes }, view, (slot) => update(index, slot)),
        );
        requests[index] = { key, again, cancel };
      };
      again();
    });
    if (latest !== before) publish();
  }

  /** Stops the runs that are on their way. Each keeps the steps that it has. */
  function cancelAll(): void {
    latest.forEach(({ progress, view }, index) => {
      if (progress === undefined) return;
      requests[index].cancel?.();
      update(index, { view: progress > 0 ? view : undefined, cancelled: true });
    });
  }

  function restart(index: number): void {
    requests[index].again();
    publish();
  }

  return { follow, cancelAll, restart };
});
