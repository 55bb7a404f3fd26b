import Fraction from 'fraction.js';
import { LIMITS } from '../../base/limits.ts';
import type { Task } from '../../base/task.ts';
import type { Ratio } from '../../methods/runge-kutta/order/elementary-weights.ts';
import {
  orderConditions,
  orderOf,
  treesFor,
  type OrderCondition,
} from '../../methods/runge-kutta/order/order.ts';
import { ratioToNumber } from '../../methods/runge-kutta/entries/rational.ts';
import { rowSums } from '../../methods/runge-kutta/order/row-sums.ts';
import type { Tableau, WeightRow } from '../../methods/runge-kutta/tableau.ts';
import type { RootedTree } from '../../methods/runge-kutta/order/trees.ts';

const TREES_PER_PAGE = 24;

/** Trees with leaves for time treble with each order, so beyond this one they are listed only where they matter. */
const TIMED_ORDERS = 6;

/** A fraction with longer parts says less than its decimal does. */
const SHORT_FRACTION = 10_000_000n;

/** A number, with its fraction if that is short. */
export interface Figure {
  value: number;
  fraction?: string;
}

export interface ShownCondition {
  tree: RootedTree;
  holds: boolean;
  weight: Figure;
  residual: Figure;
}

export interface ConditionsPage {
  /** The order of the row of weights. */
  attained: number;
  /** The rows of A, counting from 1, that do not sum to their c. If there are any, the trees have leaves for time. */
  unevenRows: number[];
  tallies: { order: number; met: number; count: number }[];
  order: number;
  page: number;
  pages: number;
  conditions: ShownCondition[];
}

function figureOf({ n, d }: Ratio): Figure {
  const x = new Fraction(n, d);
  const isShort = x.n < SHORT_FRACTION && x.d < SHORT_FRACTION;
  return { value: ratioToNumber(n, d), ...(isShort && { fraction: x.toFraction() }) };
}

function show({ tree, holds, weight }: OrderCondition): ShownCondition {
  const gamma = BigInt(tree.gamma);
  const residual = figureOf({ n: weight.n * gamma - weight.d, d: weight.d * gamma });
  return { tree, holds, weight: figureOf(weight), residual };
}

/** The count of conditions met at each order, and one page of those of one order: by default the first that fails. */
export function* conditionsPage(
  tableau: Tableau,
  row: WeightRow,
  wanted?: { order: number; page: number },
): Task<ConditionsPage> {
  const b = tableau[row] ?? tableau.b;
  const check = orderConditions(tableau, b);
  const attained = orderOf(tableau, b).order;
  const unevenRows = rowSums(tableau).flatMap(({ holds }, i) => (holds ? [] : i + 1));
  const highest = Math.min(
    LIMITS.order,
    unevenRows.length > 0 ? Math.max(TIMED_ORDERS, attained + 1) : Infinity,
  );

  const tallies: ConditionsPage['tallies'] = [];
  for (let order = 1; order <= highest; order++) {
    const trees = treesFor(tableau)(order);
    let met = 0;
    for (const tree of trees) {
      if (check(tree).holds) met++;
      yield (order - 1) / highest;
    }
    tallies.push({ order, met, count: trees.length });
  }

  const order = Math.min(wanted?.order ?? attained + 1, highest);
  const all = treesFor(tableau)(order).map(check);
  const pages = Math.ceil(all.length / TREES_PER_PAGE);
  // Failures must not hide on a late page. On a single page, trees keep their places while an entry is scrubbed.
  if (pages > 1) all.sort((x, y) => Number(x.holds) - Number(y.holds));
  const page = Math.min(wanted?.page ?? 0, pages - 1);
  const conditions = all.slice(page * TREES_PER_PAGE, (page + 1) * TREES_PER_PAGE).map(show);
  return { attained, unevenRows, tallies, order, page, pages, conditions };
}
