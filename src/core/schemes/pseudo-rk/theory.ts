import type { Recurrence } from '../../stability/root-condition.ts';
import { treesOfOrder, type RootedTree } from '../../methods/runge-kutta/order/trees.ts';
import {
  resultRow,
  STAGE_ROWS,
  type Order,
  type TwoStepRow,
} from '../../methods/pseudo-runge-kutta/coefficients.ts';

/** The coefficient of `tree` in the B-series of the point that `row` leads to, if y_{n−1} is exact. */
function elementaryWeight({ chord, weights }: TwoStepRow, tree: RootedTree): number {
  const slope = (j: number) =>
    tree.children.reduce((product, child) => product * elementaryWeight(STAGE_ROWS[j], child), 1);
  return weights.reduce(
    (sum, weight, j) => sum + weight * slope(j),
    (-chord * (-1) ** tree.order) / tree.gamma,
  );
}

/** The 2-norm of the error coefficients of Y_order(σ) at h^power. By default these are the leading ones. */
export function errorNorm(order: Order, sigma: number, power = order + 1): number {
  const row = resultRow(order, sigma);
  return Math.hypot(
    ...treesOfOrder(power).map(
      (tree) => (elementaryWeight(row, tree) - sigma ** power / tree.gamma) / tree.sigma,
    ),
  );
}

/** On y′ = λy, the polynomial in z = hλ that `row` makes of the two latest values. */
function response({ chord, weights }: TwoStepRow, previous: number, present: number): number[] {
  const terms = [present + chord * (present - previous)];
  weights.forEach((weight, j) =>
    response(STAGE_ROWS[j], previous, present).forEach((term, m) => {
      terms[m + 1] = (terms.at(m + 1) ?? 0) + weight * term;
    }),
  );
  return terms;
}

function recurrenceOf(order: Order): Recurrence {
  const row = resultRow(order, 1);
  const negated = (terms: number[]) => terms.map((term) => -term);
  return [negated(response(row, 1, 0)), negated(response(row, 0, 1)), [1]];
}

/** What each formula does to y′ = λy at a constant step: y_{n+1} − P y_n − Q y_{n−1} = 0. */
export const RECURRENCES: Record<Order, Recurrence> = { 4: recurrenceOf(4), 5: recurrenceOf(5) };
