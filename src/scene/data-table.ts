// Almost any table of numbers with a row more than it has columns can be read as a tableau.
import { orderConditions } from '../core/methods/runge-kutta/order/order.ts';
import { rowSums } from '../core/methods/runge-kutta/order/row-sums.ts';
import { treesOfOrder } from '../core/methods/runge-kutta/order/trees.ts';
import type { RungeKutta } from '../core/methods/runge-kutta/tableau.ts';

export const DATA_TABLE =
  'It seems to be a table of data: its numbers make no sense as a method. If it is a tableau, paste it as text.';

const TIME_HEADING = /^\W*(t|time|x)(?![a-z\d])[^\n]*[,;\t ]"?\p{L}/iu;
const NUMBER = /^"?[-+]?(\d+([.,]\d*)?|\.\d+)(e[-+]?\d+)?"?$/i;

/** The lines before a block of plain numbers, and its size. A tableau's blank corner or fractions make it none. */
function blockIn(text: string): { heading: string[]; rows: number; columns: number } | undefined {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const separator = [/\t/, /;/, /,/].find((mark) => mark.test(lines.at(-1) ?? ''));
  const cells = lines.map((line) => (separator ? line.split(separator) : line.trim().split(/ +/)));
  const isNumeric = (row: string[]) => row.every((cell) => NUMBER.test(cell.trim()));
  const start = cells.findIndex(isNumeric);
  if (start < 0) return undefined;
  const [block, columns] = [cells.slice(start), cells[start].length];
  return block.every((row) => row.length === columns && isNumeric(row))
    ? { heading: lines.slice(0, start), rows: block.length, columns }
    : undefined;
}

/** Whether a text is data and no tableau, not even one with a typo. `method` is what it reads as, if anything. */
export function isDataTable(text: string, method?: RungeKutta): boolean {
  const block = blockIn(text);
  if (!block) return false;
  const isOverTime = TIME_HEADING.test(block.heading.at(-1) ?? '');
  if (!method) return isOverTime || block.rows > block.columns + 2;
  const { tableau, explicit, stages } = method;
  const meets = (order: number) => orderConditions(tableau, tableau.b)(treesOfOrder(order)[0]).holds;
  if (isOverTime) return !(meets(1) && meets(2));
  const hasItsNodes = block.columns > stages && rowSums(tableau).every(({ holds }) => holds);
  return !explicit && !hasItsNodes && !meets(1);
}
