import type { TraceWriter } from '../stepping/trace/trace-writer.ts';
import { COLUMN, extraColumn, type Trace } from '../stepping/trace/trace.ts';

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
