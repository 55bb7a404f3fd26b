import type { Task } from '../core/base/task.ts';
import { conditionsPage } from '../core/studies/analysis/analysis-conditions.ts';
import { analysisWarnings } from '../core/studies/analysis/analysis-warnings.ts';
import { propertiesOf } from '../core/studies/analysis/analysis.ts';
import { ordersOf, type Order } from '../core/methods/runge-kutta/order/order.ts';
import { readTableau } from '../core/methods/runge-kutta/formats/read-tableau.ts';
import type { WeightRow } from '../core/methods/runge-kutta/tableau.ts';
import { tableauWarnings } from '../core/methods/runge-kutta/mistakes/warnings.ts';
import { resolveMethod } from '../scene/resolve.ts';
import type { MethodRef } from '../scene/schema.ts';

interface ConditionsInput {
  method: MethodRef;
  row: WeightRow;
  at?: { order: number; page: number };
}

function* warningsOf(ref: MethodRef): Task<string[]> {
  const method = resolveMethod(ref);
  const onReading =
    typeof ref === 'string' ? tableauWarnings(method.tableau) : readTableau(ref.tableau).warnings;
  return [...onReading, ...(yield* analysisWarnings(method))];
}

function* findOrders(ref: MethodRef): Task<Order[]> {
  const { tableau } = resolveMethod(ref);
  yield 0;
  return ordersOf(tableau);
}

export const ANALYSIS_JOBS = {
  orders: ({ method }: { method: MethodRef }) => ({ task: findOrders(method) }),

  properties: ({ method }: { method: MethodRef }) => ({ task: propertiesOf(resolveMethod(method)) }),

  /** Apart from the properties, so that they need not wait for the search for a typo. */
  methodWarnings: ({ method }: { method: MethodRef }) => ({ task: warningsOf(method) }),

  orderConditions: ({ method, row, at }: ConditionsInput) => ({
    task: conditionsPage(resolveMethod(method).tableau, row, at),
  }),
};
