import type { ExtraColumn } from '../../stepping/trace/trace.ts';
import { ERROR_ESTIMATE } from '../run.ts';
import type { Settings } from './settings.ts';

/** `carried`, `reference` and `relaxation` hold what the next attempt starts from; `tolerance` is what this one met. */
export function columnsOf({ quench, reference, referenceEstimate }: Settings, n: number): ExtraColumn[] {
  const always: ExtraColumn[] = [
    { name: 'carried', width: n },
    { name: 'relaxation', width: 1 },
    { name: 'tolerance', width: 1, shown: { as: 'tolerance', label: 'tolerance' } },
  ];
  const judged: ExtraColumn[] = [
    { name: 'reference', width: n, shown: { as: 'solution', label: `order-${reference.order} reference` } },
    { name: ERROR_ESTIMATE, width: n, shown: { as: 'estimate', label: 'estimate' } },
  ];
  const doubted: ExtraColumn[] = [
    { name: 'referenceError', width: n },
    { name: 'referenceErrorSize', width: 1, shown: { as: 'error', label: 'reference’s error, estimated' } },
  ];
  return [...always, ...(quench ? judged : []), ...(quench && referenceEstimate !== 'off' ? doubted : [])];
}
