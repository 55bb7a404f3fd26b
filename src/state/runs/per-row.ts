import { memoize, memoizeWeakly } from '../../core/base/memo.ts';
import type { Trace } from '../../core/stepping/trace/trace.ts';
import type { RunView } from './runs.ts';

/** The last row is worked out again once the next has come, since its verdict names the next step. */
export const rowKey = ({ trace }: RunView, row: number): string => `${row} ${row + 1 === trace.rows}`;

/** A place for each of the `size` rows of a run that were last asked for. They last while the run's trace grows. */
export function rowSlots<Value>(size?: number) {
  const slotsOf = memoizeWeakly<Trace, (key: string) => { value?: Value }>(() => memoize(() => ({}), size));
  return (run: RunView, row: number) => slotsOf(run.trace)(rowKey(run, row));
}
