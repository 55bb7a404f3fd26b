import { memoize, memoizeWeakly } from '../core/base/memo.ts';
import type { Trace } from '../core/stepping/trace.ts';
import type { RunView } from './runs.ts';

/** Remembers what was worked out for a row of a run. That lasts while the run's trace grows. */
export function perRow<Value>(compute: (run: RunView, row: number) => Value, size?: number) {
  const slotsOf = memoizeWeakly<Trace, (key: string) => { value?: Value }>(() => memoize(() => ({}), size));
  return (run: RunView, row: number): Value => {
    // The last row is worked out again once the next has come, since its verdict names the next step.
    const slot = slotsOf(run.trace)(`${row} ${row + 1 === run.trace.rows}`);
    return (slot.value ??= compute(run, row));
  };
}
