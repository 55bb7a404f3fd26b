import { isExplicit } from '../order/order.ts';
import type { Coefficient, Tableau } from '../tableau.ts';

/** A longer entry sticks out of its column, so that it does not pad every other row. */
const MAX_COLUMN_WIDTH = 36;

const widthOf = (column: string[]): number =>
  Math.min(MAX_COLUMN_WIDTH, Math.max(...column.map((cell) => cell.length)));

/** Pads the cells of a rectangle so that its columns line up. */
export function alignColumns(rows: string[][]): string[][] {
  const widths = rows[0].map((_, j) => widthOf(rows.map((row) => row[j])));
  return rows.map((row) => row.map((cell, j) => cell.padEnd(widths[j])));
}

/** The ruled form that `readTableau` reads. It has no place for dense output or the rows of a block. */
export function writeTableau(tableau: Tableau): string {
  const { c, A, b, bHat, bHat3 } = tableau;
  const stages = isExplicit(tableau) ? A.map((row, i) => row.slice(0, i)) : A;
  const weights = [b, bHat, bHat3].filter((row) => row !== undefined);
  const nodeWidth = widthOf(c.map(({ text }) => text));
  const widths = b.map((_, j) => widthOf([...stages, ...weights].map((row) => row.at(j)?.text ?? '')));

  const line = (node: string, row: Coefficient[]) =>
    `${node.padEnd(nodeWidth)} | ${row.map(({ text }, j) => text.padEnd(widths[j])).join('  ')}`.trimEnd();
  const ruleWidth = widths.reduce((sum, width) => sum + width + 2, -1);
  return [
    ...stages.map((row, i) => line(c[i].text, row)),
    `${'-'.repeat(nodeWidth + 1)}+${'-'.repeat(ruleWidth)}`,
    ...weights.map((row) => line('', row)),
  ].join('\n');
}
