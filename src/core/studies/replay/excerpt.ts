import { CHUNK_ROWS, COLUMN, columnCount, type Trace, type TraceUpdate } from '../../stepping/trace/trace.ts';

/** No scheme reads the values of a row that lies further than this from the one that it replays. */
const REACH = CHUNK_ROWS;

/**
 * A copy of as much of a trace as it takes to replay the rows from `first` to `last` elsewhere.
 * Chunks that are far from them keep only the columns before y, by which rows and nodes are found.
 */
export function excerptOf(trace: Trace, first: number, last: number): TraceUpdate {
  const { rows, marks } = trace;
  const chunkRows = Math.min(rows, CHUNK_ROWS);
  const chunks = Array.from({ length: Math.ceil(rows / CHUNK_ROWS) }, (_, index) => {
    const start = index * CHUNK_ROWS;
    const count = Math.min(CHUNK_ROWS, rows - start);
    const isNear = start + count > first - REACH && start <= last + REACH;
    const columns = isNear ? columnCount(trace.layout) : COLUMN.y;
    const chunk = new Float64Array(columns * chunkRows);
    for (let column = 0; column < columns; column++)
      for (let i = 0; i < count; i++) chunk[column * chunkRows + i] = trace.value(column, start + i);
    return chunk;
  });
  return { firstChunk: 0, chunks, chunkRows, rows, marks: [...marks] };
}
