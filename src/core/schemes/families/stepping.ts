import type { Marcher } from '../../stepping/march.ts';
import type { TraceWriter } from '../../stepping/trace/trace-writer.ts';
import type { Plan } from '../scheme.ts';

/** What a family makes of one of its methods on one problem. It is all of a plan but the choice of steps. */
export interface Stepping extends Pick<
  Plan,
  'weights' | 'extras' | 'notes' | 'stability' | 'replay' | 'interpolant'
> {
  /** The order that equal steps reach. */
  order: number;
  longestStep: number;
  start: (trace: TraceWriter) => Pick<Marcher, 'stepper' | 'watchers'>;
}
