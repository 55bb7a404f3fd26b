import { formatNumber } from '../../base/format.ts';
import type { Task } from '../../base/task.ts';
import { isAStable } from '../../stability/a-stability.ts';
import { strictIntervals } from '../../stability/intervals.ts';
import { stabilityFunction } from '../../stability/stability-function.ts';
import { rowSums } from '../../methods/runge-kutta/order/row-sums.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { searchForTypo } from '../../methods/runge-kutta/mistakes/typo.ts';

/** What a row that misses its c costs each row of weights. */
function ordersAsTyped({ tableau, order, embeddedOrder }: RungeKutta): string[] {
  if (rowSums(tableau).every(({ holds }) => holds)) return [];
  const second = embeddedOrder === null ? '' : `, and the embedded weights order ${embeddedOrder}`;
  return [`As it stands, the weights have order ${order}${second}.`];
}

/** What the typed numbers do, where only the method that they stand for is A-stable. */
function stabilityAsTyped(method: RungeKutta): string[] {
  if (method.explicit) return [];
  const R = stabilityFunction(method);
  const strict = isAStable(R) && strictIntervals(R);
  if (!strict || Math.min(strict.real, strict.imag) === Infinity) return [];
  const [real, imag] = [strict.real, strict.imag].map((end) =>
    end < Infinity ? formatNumber(end) : 'unbounded',
  );
  return [
    `It is A-stable only to the digits given. With the numbers exactly as typed, |R| passes 1: the real interval is ${real}, and the imaginary one is ${imag}.`,
  ];
}

/** A name such as 7(8) suggests that the row of order 7 advances. */
function misleadingName({ name, order, embeddedOrder }: RungeKutta): string[] {
  const label = `${embeddedOrder}(${order})`;
  return order !== embeddedOrder && name.includes(label)
    ? [`The name says ${label}, but here the row of order ${order} comes first and advances the solution.`]
    : [];
}

/** The warnings that need the whole method, or are too slow to give while a tableau is being read. */
export function* analysisWarnings(method: RungeKutta): Task<string[]> {
  const typos = yield* searchForTypo(method.tableau);
  return [
    ...ordersAsTyped(method),
    ...stabilityAsTyped(method),
    ...typos.map(({ sentence }) => sentence),
    ...misleadingName(method),
  ];
}
