import { asJob, type Task } from '../core/base/task.ts';
import { realStabilityInterval } from '../core/stability/intervals.ts';
import { stabilityFunction } from '../core/stability/stability-function.ts';
import { entryKey, type Entry } from '../core/methods/runge-kutta/entries/entries.ts';
import {
  firstRowOf,
  freedomOf,
  holdOf,
  moveHolding,
  type Hold,
} from '../core/methods/runge-kutta/design/hold-order.ts';
import { principalErrorNorm } from '../core/methods/runge-kutta/order/order.ts';
import { searchForTypo } from '../core/methods/runge-kutta/mistakes/typo.ts';
import { writeTableau } from '../core/methods/runge-kutta/formats/write-tableau.ts';
import { resolveMethod } from '../scene/resolve.ts';
import type { MethodRef } from '../scene/schema.ts';

export interface Move {
  method: MethodRef;
  hold: Hold;
  entry: Entry;
  target: number;
}

/** The ruled text after a move, or null if there is none. The other rows give way only where b alone can move. */
function* move({ method: ref, hold, entry, target }: Move): Task<string | null> {
  const method = resolveMethod(ref);
  let moved = moveHolding(method, hold, entry, target);
  yield 0.5;
  const mayLetGo = method.bHat && entry.part !== 'bHat' && entry.part !== 'bHat3';
  if (!moved && mayLetGo && !freedomOf(method, hold).movable.includes(entryKey(entry))) {
    moved = moveHolding(method, firstRowOf(hold), entry, target);
  }
  return moved ? writeTableau(moved) : null;
}

/** What a designer weighs. `locked` is given while the order is held. */
function* tradeOff({ method: ref, locked }: { method: MethodRef; locked?: string[] }) {
  const method = resolveMethod(ref);
  const errorNorm = principalErrorNorm(method.tableau);
  yield 0.3;
  const realInterval = realStabilityInterval(stabilityFunction(method));
  yield 0.6;
  if (!locked) return { errorNorm, realInterval };
  const hold = holdOf(method, locked);
  const alone = method.bHat ? freedomOf(method, firstRowOf(hold)).movable : [];
  const movableAlone = alone.filter((key) => !key.startsWith('bHat'));
  return { errorNorm, realInterval, freedom: { ...freedomOf(method, hold), movableAlone } };
}

export const DESIGN_JOBS = {
  typos: asJob(({ method }: { method: MethodRef }) => searchForTypo(resolveMethod(method).tableau)),
  tradeOff: asJob(tradeOff),
  heldMove: asJob(move),
};
