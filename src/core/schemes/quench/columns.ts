import type { TraceWriter } from '../../stepping/trace-writer.ts';
import { COLUMN, extraColumn, type ExtraColumn, type Trace } from '../../stepping/trace.ts';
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

/** Sets an extra column of the row that is about to be written, if the run has that column. */
export function writeColumn({ layout, extras }: TraceWriter, name: string, values: ArrayLike<number>): void {
  const column = extraColumn(layout, name);
  if (column !== undefined) extras.set(values, column - COLUMN.y - layout.dimension);
}

/** The first number of an extra column; NaN if the run has no such column. */
export function readNumber(trace: Trace, name: string, row: number): number {
  const column = extraColumn(trace.layout, name);
  return column === undefined ? NaN : trace.value(column, row);
}

/** A further solution in `row`. All of them start at y₀. */
export const readSolution = (trace: Trace, name: string, row: number): Float64Array =>
  trace.vector(row, row === 0 ? COLUMN.y : extraColumn(trace.layout, name));
