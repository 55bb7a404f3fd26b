import { useLayoutEffect } from 'react';
import { create } from 'zustand';
import { memoize, memoizeWeakly } from '../../core/base/memo.ts';
import type { Trace } from '../../core/stepping/trace/trace.ts';
import type { JobReport } from '../../worker/jobs.ts';
import { tracedInput } from '../../jobs/rows.ts';
import type { Scene } from '../../scene/schema.ts';
import { submit } from '../../worker/submit.ts';
import { inNextFrame, paced } from '../clock/clock.ts';
import { CANCELLED } from '../studies/study-store.ts';
import type { RunView } from './runs.ts';

/** The last row is worked out again once the next has come, since its verdict names the next step. */
const rowKey = ({ trace }: RunView, row: number): string => `${row} ${row + 1 === trace.rows}`;

type RowKind = 'details' | 'pieces' | 'spectra';

/** What the worker sends for one row. */
type Sent<Kind extends RowKind> = JobReport<Kind> extends { value: infer Value }[] ? Value : never;

interface Recipe<Kind extends RowKind, Value> {
  kind: Kind;
  /** Whether this run is small enough for `onPage`. */
  fitsPage: (run: RunView) => boolean;
  onPage: (run: RunView, row: number) => Value;
  fromWorker: (run: RunView, sent: Sent<Kind>) => Value;
  /** How many rows of a run are remembered. */
  size?: number;
}

/** Some rows that have been asked of the worker. */
interface Order {
  run: RunView;
  watchers: number;
  /** The fraction done, while it is on its way. */
  progress?: number;
  error?: string;
  /** The scene in which it ended. Any change starts a cancelled order again. */
  scene?: Scene;
  cancel?: () => void;
}

const underWay = new Set<Order>();
const arrivals = { details: 0, pieces: 0, spectra: 0 };

/** How far each order has come, and for each kind a count that grows whenever there is news of it. */
export const useRowStore = create(() => ({ progress: [] as number[], arrivals: { ...arrivals } }));

export const useRowsBusy = (): boolean => useRowStore(({ progress }) => progress.length > 0);

const publish = () =>
  useRowStore.setState({
    progress: [...underWay].map(({ progress = 0 }) => progress),
    arrivals: { ...arrivals },
  });

const publishProgress = paced(publish);

function end(order: Order, error?: string): void {
  order.cancel?.();
  order.error = error;
  order.scene = order.run.live.currentScene();
  if (underWay.delete(order)) inNextFrame(publish);
}

export function cancelRowWork(): void {
  for (const order of underWay) end(order, CANCELLED);
  for (const kind of Object.keys(arrivals) as RowKind[]) arrivals[kind]++;
}

/** What is worked out for a row of a run: by the page as it is read if the run is small, and otherwise by a worker. */
export function rowWork<Kind extends RowKind, Value>(recipe: Recipe<Kind, Value>) {
  const { kind, onPage, fromWorker } = recipe;
  const fitsPage = memoizeWeakly(recipe.fitsPage);
  /** A place for each of the rows of a run that were last asked for. They last while the run's trace grows. */
  const slotsOf = memoizeWeakly(() => memoize<{ value?: Value }>(() => ({}), recipe.size));
  const slotOf = (run: RunView, row: number) => slotsOf(run.trace)(rowKey(run, row));
  const ordersOf = memoizeWeakly<Trace, Map<string, Order>>(() => new Map());
  const keyOf = (run: RunView, rows: number[]) => rows.map((row) => rowKey(run, row)).join();

  function launch(order: Order, run: RunView, rows: number[]): void {
    const slots = new Map(rows.map((row) => [row, slotOf(run, row)]));
    const missing = rows.filter((row) => slots.get(row)?.value === undefined);
    if (missing.length === 0) return;
    const input = { ...tracedInput(run, Math.min(...missing), Math.max(...missing)), rows: missing };
    order.progress = 0;
    order.error = undefined;
    order.cancel = submit<RowKind>({ kind, input }, (news) => {
      if (news.type === 'restarted') return;
      arrivals[kind]++;
      if (news.type === 'failed') return end(order, news.message);
      for (const { row, value } of news.report ?? []) {
        const slot = slots.get(row);
        if (slot) slot.value ??= fromWorker(run, value as Sent<Kind>);
      }
      if (news.type === 'done') return end(order);
      order.progress = news.fraction;
      publishProgress();
    });
    underWay.add(order);
    publish();
  }

  /** Keeps the worker at these rows until the function that it returns is called. */
  function watch(run: RunView, rows: number[]): () => void {
    if (fitsPage(run)) return () => {};
    const [orders, key] = [ordersOf(run.trace), keyOf(run, rows)];
    const order = orders.get(key) ?? { run, watchers: 0 };
    orders.set(key, order);
    const isRetry = order.error === CANCELLED && order.scene !== run.live.currentScene();
    if (order.watchers++ === 0 || isRetry) launch(order, run, rows);
    // A watcher lets go of its old rows just before it takes up its new ones, which may be the same.
    return () =>
      queueMicrotask(() => {
        if (--order.watchers > 0) return;
        orders.delete(key);
        end(order);
      });
  }

  /** Draws the component again whenever the worker has news. */
  const useArrivals = () => useRowStore((state) => state.arrivals[kind]);

  return {
    watch,
    useArrivals,

    /** Undefined for a large run, until the row has been watched for long enough. */
    at(run: RunView, row: number): Value | undefined {
      const slot = slotOf(run, row);
      return fitsPage(run) ? (slot.value ??= onPage(run, row)) : slot.value;
    },

    /** Why a row that is watched by itself will not arrive. */
    errorAt: (run: RunView, row: number) => ordersOf(run.trace).get(keyOf(run, [row]))?.error,

    /** Watches rows for as long as a component shows them. */
    useRows(wanted: { run: RunView; rows: number[] }[]): void {
      useArrivals();
      // After every drawing, since a watch that is renewed at once costs nothing.
      useLayoutEffect(() => {
        const stops = wanted.map(({ run, rows }) => watch(run, rows));
        return () => stops.forEach((stop) => stop());
      });
    },
  };
}
