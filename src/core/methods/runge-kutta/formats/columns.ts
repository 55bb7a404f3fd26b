import type { Span } from '../../../base/input-error.ts';
import type { Row } from './layout.ts';
import { roleOf } from './labels.ts';
import { isBlank } from './spans.ts';

export const NODE_HEADING = /^(ci?|nodes?)$/;

const columnNumber = (heading: string): number => Number(/^a(?:i,?)?(\d+)$/.exec(heading)?.[1]);

/** Which columns hold the tableau, in its order. A header such as `c, a1, a2` may list them in any. */
function columnsInOrder(header: string[], rows: Row[]): number[] {
  const node = header.findIndex((heading) => NODE_HEADING.test(heading));
  const all = Array.from({ length: Math.max(0, ...rows.map(({ entries }) => entries.length)) }, (_, j) => j);
  const numbered = all
    .filter((j) => columnNumber(header[j] ?? '') >= 0)
    .toSorted((j, k) => columnNumber(header[j]) - columnNumber(header[k]));
  if (node >= 0 && numbered.length > 0) {
    return [node, ...numbered, ...all.filter((j) => j >= header.length || roleOf(header[j]))];
  }
  const filled = rows.map(({ entries }) => entries.findIndex((cell) => !isBlank(cell)));
  return all.slice(Math.max(node, Math.min(...filled)));
}

/** A table without its margin and other columns. A row's label is kept, wherever it stood. */
export function arrangeColumns(header: string[], rows: Row[], isLabel: (cell: Span) => boolean) {
  const order = columnsInOrder(header, rows);
  const kept = new Set(order);
  return {
    header: order.map((j) => header.at(j) ?? ''),
    unused: header.filter((heading, j) => heading !== '' && !kept.has(j)),
    rows: rows.map(({ line, entries }): Row => {
      const length = Math.max(entries.length, header.length);
      const cells = order.slice(0, length).map((j) => entries.at(j) ?? { from: line.to, to: line.to });
      const first = cells.at(0) ?? { from: line.to, to: line.to };
      const label = isBlank(first) ? entries.find((cell, j) => !kept.has(j) && isLabel(cell)) : undefined;
      return { line, entries: [label ?? first, ...cells.slice(1)] };
    }),
  };
}
