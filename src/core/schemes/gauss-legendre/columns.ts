import { SPAN, type ExtraColumn } from '../../stepping/trace/trace.ts';
import type { Settings } from './stepper.ts';

/** The shown value less the tandem method's. It leaves out the tandem's own error, so it is no global estimate. */
export const LESS_TANDEM = 'lessTandem';

/** What became of an attempt. A `dropped` one passed its test, but lies beyond the end. */
export const OUTCOMES = ['kept', 'trusted', 'retried', 'moved', 'discarded', 'dropped'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** Running totals, as in Table 1 of Prentice 2008. The paper's also count attempts beyond the end, which have no row. */
export const COUNTS = ['rkRejections', 'glRejections', 'glMoved', 'subintervals'] as const;
export type Counts = Record<(typeof COUNTS)[number], number>;

export const QUADRATURE_NODE = 'quadrature';

/** `place` is the number of Runge–Kutta nodes that the subinterval had before the attempt. */
export function columnsOf({ control }: Settings, n: number): ExtraColumn[] {
  const numbers = (...names: string[]) => names.map((name) => ({ name, width: 1 }));
  if (!control) return numbers('place', SPAN);
  const label = `order-${control.tandem.order} tandem`;
  return [
    ...numbers('place', 'outcome', ...COUNTS),
    { name: 'tandem', width: n, shown: { as: 'solution', label, withError: true } },
    { name: LESS_TANDEM, width: n, shown: { as: 'estimate', label: 'shown − tandem' } },
  ];
}
