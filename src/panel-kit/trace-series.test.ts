import { expect, test } from 'vitest';
import { CHUNK_ROWS, COLUMN, Trace } from '../core/stepping/trace/trace.ts';
import { extentOf } from '../plot/marks/series.ts';
import { nodeSeries, rejectedSeries, staircaseSeries } from './trace-series.ts';

const ROWS = 400;

/** Every seventh attempt is rejected, and a few values are 0 or not finite. */
function unevenTrace(): Trace {
  const chunk = new Float64Array((COLUMN.y + 1) * CHUNK_ROWS);
  for (let row = 0; row < ROWS; row++) {
    chunk[COLUMN.accepted * CHUNK_ROWS + row] = row % 7 === 3 ? 0 : 1;
    chunk[COLUMN.y * CHUNK_ROWS + row] = [0, NaN, Infinity].at(row % 50) ?? row * Math.sin(row);
  }
  const trace = new Trace({ dimension: 1, extras: [] });
  trace.append({ firstChunk: 0, chunkRows: CHUNK_ROWS, chunks: [chunk], rows: ROWS, marks: [] });
  return trace;
}

test.each([nodeSeries, staircaseSeries])('the extent of any stretch is that of its points (%#)', (make) => {
  const series = make(unevenTrace(), COLUMN.y);
  for (let from = 0; from < 140; from += 3) {
    for (const to of [from, from + 1, from + 2, from + 65, series.length]) {
      const ys = Array.from({ length: to - from }, (_, i) => series.y(from + i)).filter(Number.isFinite);
      expect(extentOf(series, from, to)).toEqual([Math.min(...ys), Math.max(...ys)]);
    }
  }
});

test('every rejected attempt is found', () => {
  expect(rejectedSeries(unevenTrace(), COLUMN.y).length).toBe(57);
});
