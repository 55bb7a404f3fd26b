import { memoizeWeakly } from '../core/base/memo.ts';
import { COLUMN, type Trace } from '../core/stepping/trace/trace.ts';
import { extentOf, type Series } from '../plot/marks/series.ts';

/** One series per trace and name, so that what plots remember about it lasts while the trace grows. */
const seriesByName = memoizeWeakly<Trace, Map<string, Series>>(() => new Map());

function named(trace: Trace, name: string, make: () => Series): Series {
  const known = seriesByName(trace).get(name);
  if (known) return known;
  const series = make();
  seriesByName(trace).set(name, series);
  // New rows are looked through as they come. Left to the next picture, they would pile up and hold it back.
  trace.followers.push(() => extentOf(series));
  return series;
}

/** A value at each node, against time. */
export const atNodes = (trace: Trace, name: string, y: (node: number) => number): Series =>
  named(trace, name, () => ({
    get length() {
      return trace.nodes;
    },
    x: (node) => trace.t(trace.rowOfNode(node)),
    y,
  }));

export const nodeSeries = (trace: Trace, column: number): Series =>
  atNodes(trace, `nodes ${column}`, (node) => trace.value(column, trace.rowOfNode(node)));

export const componentSeries = (trace: Trace, component: number): Series =>
  nodeSeries(trace, COLUMN.y + component);

/** The size of a column, held level across each accepted step: two points a step. */
export const staircaseSeries = (trace: Trace, column: number): Series =>
  named(trace, `stairs ${column}`, () => ({
    get length() {
      return 2 * (trace.nodes - 1);
    },
    x: (i) => trace.t(trace.rowOfNode((i + 1) >> 1)),
    y: (i) => Math.abs(trace.value(column, trace.rowOfNode((i >> 1) + 1))) || NaN,
  }));

/** The size of a column for the rejected attempts, at the time that each set out from. */
export function rejectedSeries(trace: Trace, column: number): Series {
  return named(trace, `rejected ${column}`, () => {
    const rows: number[] = [];
    let scanned = 0;
    return {
      get length() {
        // Rows that are not nodes are the rejected ones, so the search ends once all of those are found.
        for (; rows.length < trace.rows - trace.nodes; scanned++)
          if (!trace.accepted(scanned)) rows.push(scanned);
        return rows.length;
      },
      x: (i) => trace.t(trace.startRow(rows[i])),
      y: (i) => Math.abs(trace.value(column, rows[i])),
    };
  });
}

/** The accepted row whose step spans `t`, if the run got that far. */
export function rowAcross(trace: Trace, t: number): number | undefined {
  if (trace.nodes < 2) return undefined;
  const row = trace.rowOfNode(trace.nodeAfter(t));
  return (t - trace.t(row)) * trace.h(row) <= 0 ? row : undefined;
}
