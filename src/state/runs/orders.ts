import { useEffect, useReducer } from 'react';
import { tryReading } from '../../core/base/input-error.ts';
import { rememberOrders, remembersOrders } from '../../core/methods/runge-kutta/order/order.ts';
import type { RungeKutta } from '../../core/methods/runge-kutta/tableau.ts';
import { resolveMethod } from '../../scene/resolve.ts';
import type { MethodRef } from '../../scene/schema.ts';
import { submit } from '../../worker/submit.ts';
import { useWorkbench } from '../scene/workbench.ts';

/** Up to this size the order conditions take a few milliseconds, and the page checks them itself. */
const MOST_STAGES_ON_PAGE = 10;

const isReady = ({ stages, tableau }: RungeKutta) =>
  stages <= MOST_STAGES_ON_PAGE || remembersOrders(tableau);

/**
 * Calls `start` once the method's orders can be read without holding up the page: at once, or when a worker
 * has found them. Returns the way to cancel the wait, or what `start` began.
 */
export function withOrders(ref: MethodRef | undefined, start: () => (() => void) | void): () => void {
  const method = ref && tryReading(() => resolveMethod(ref)).value;
  let cancel =
    !method || isReady(method)
      ? start()
      : submit({ kind: 'orders', input: { method: ref } }, (news) => {
          if (news.type === 'done') rememberOrders(resolveMethod(ref).tableau, news.report);
          if (news.type === 'done' || news.type === 'failed') cancel = start();
        });
  return () => cancel?.();
}

/** Whether the orders of the method on the workbench have arrived. */
export function useOrdersReady(): boolean {
  const good = useWorkbench((bench) => bench.good);
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const ready = !good || isReady(good.method);
  useEffect(() => {
    if (ready) return undefined;
    return submit({ kind: 'orders', input: { method: good.ref } }, (news) => {
      if (news.type !== 'done') return;
      rememberOrders(good.method.tableau, news.report);
      redraw();
    });
  }, [good, ready]);
  return ready;
}
