import { LIMITS } from '../../../base/limits.ts';
import { memoizeWeakly } from '../../../base/memo.ts';
import { elementaryWeights, type Ratio } from './elementary-weights.ts';
import { treesThrough } from './float-weights.ts';
import { SLACK } from './printing.ts';
import { ratioToNumber } from '../entries/rational.ts';
import { rowSums } from './row-sums.ts';
import { holdTogether, sensitivityOf } from './sensitivity.ts';
import { highestVisibleOrder } from './short-decimals.ts';
import type { Coefficient, Tableau } from '../tableau.ts';
import { timedTreesOfOrder, treesOfOrder, type RootedTree } from './trees.ts';

/** The order condition Φ(t) = 1/γ(t) of one tree. */
export interface OrderCondition {
  tree: RootedTree;
  weight: Ratio;
  /** Φ(t) − 1/γ(t). */
  residual: number;
  /** Whether the residual is zero, or no more than the uncertainty of the entries explains. */
  holds: boolean;
}

export interface Order {
  /** The order on y' = f(t, y). `LIMITS.order` means that order or more. */
  order: number;
  /** The order on y' = f(y), where c plays no part. It is higher only if c differs from the row sums. */
  autonomousOrder: number;
  /** The power of ten to which the conditions hold, or 0 if they hold exactly. */
  precision: number;
}

/** The fewest stages with which an explicit method can have order 0, 1, 2, …: Butcher's barriers. */
const FEWEST_EXPLICIT_STAGES = [0, 1, 2, 3, 4, 6, 7, 9, 11, 12, 13];

export const isExplicit = ({ A }: Tableau): boolean =>
  A.every((row, i) => row.every(({ exact }, j) => j < i || exact.n === 0n));

/** Checks trees against the row of weights `b`, and remembers the answers. */
export const orderConditions = perRow((tableau, b) => {
  const weightOf = elementaryWeights(tableau, b);
  const sensitivity = sensitivityOf(tableau, b);
  return memoizeWeakly((tree: RootedTree): OrderCondition => {
    const weight = weightOf(tree);
    const gamma = BigInt(tree.gamma);
    const defect = weight.n * gamma - weight.d;
    const residual = ratioToNumber(defect, weight.d * gamma);
    // However uncertain the entries are, a weight that misses 1/γ by as much as 1/γ does not meet it.
    const tolerance = () => Math.min(SLACK * sensitivity.reach(tree), 1 / tree.gamma);
    return { tree, weight, residual, holds: defect === 0n || Math.abs(residual) < tolerance() };
  });
});

/** Computes once for each row of weights of each tableau. */
export function perRow<Value>(compute: (tableau: Tableau, b: Coefficient[]) => Value) {
  const rowsOf = memoizeWeakly((tableau: Tableau) =>
    memoizeWeakly((b: Coefficient[]) => compute(tableau, b)),
  );
  return (tableau: Tableau, b: Coefficient[]): Value => rowsOf(tableau)(b);
}

/** Entries of few digits cannot tell a small residual from none, so theory caps what they may claim. */
function highestPossibleOrder(tableau: Tableau, b: Coefficient[]): number {
  if (!isExplicit(tableau)) return Math.min(2 * b.length, LIMITS.order);
  const usedStages = b.findLastIndex(({ exact }) => exact.n !== 0n) + 1;
  return FEWEST_EXPLICIT_STAGES.findLastIndex((stages) => stages <= usedStages);
}

/** The trees whose conditions decide the order of this tableau. */
export const treesFor = (tableau: Tableau): typeof treesOfOrder =>
  rowSums(tableau).every(({ holds }) => holds) ? treesOfOrder : timedTreesOfOrder;

const weightsIn = ({ b, bHat, bHat3 }: Tableau) => [b, bHat, bHat3].filter((row) => row !== undefined);

/** The order of each row of weights, in the form that `rememberOrders` takes. */
export const ordersOf = (tableau: Tableau): Order[] => weightsIn(tableau).map((row) => orderOf(tableau, row));

const remembered = new WeakMap<Tableau, Order[]>();

/** Takes in the orders that another thread has found for the same tableau. */
export const rememberOrders = (tableau: Tableau, orders: Order[]): void =>
  void remembered.set(tableau, orders);

export const remembersOrders = (tableau: Tableau): boolean => remembered.has(tableau);

/** The order of the row of weights `b`, with the stages of `tableau`. */
export const orderOf = perRow((tableau, b): Order => {
  const known = remembered.get(tableau)?.[weightsIn(tableau).indexOf(b)];
  if (known) return known;
  const check = orderConditions(tableau, b);
  const sums = rowSums(tableau);
  const metThrough = (order: number) => treesThrough(order).map(check);
  const orderOn = (trees: typeof treesOfOrder, highest: number) => {
    let order = 0;
    while (order < highest && trees(order + 1).every((tree) => check(tree).holds)) order++;
    return order;
  };
  let autonomousOrder = orderOn(
    treesOfOrder,
    Math.min(highestPossibleOrder(tableau, b), highestVisibleOrder(tableau)),
  );
  const sensitivity = sensitivityOf(tableau, b);
  while (autonomousOrder > 1 && !holdTogether(sensitivity, sums, metThrough(autonomousOrder)))
    autonomousOrder--;
  const order = orderOn(treesFor(tableau), autonomousOrder);

  const residuals = [...metThrough(order), ...sums]
    .filter(({ holds }) => holds)
    .map(({ residual }) => residual);
  return { order, autonomousOrder, precision: precisionOf(tableau, b, residuals) };
});

/** The largest residual as a power of ten, but no finer than the digits that were typed can vouch for. */
function precisionOf(tableau: Tableau, b: Coefficient[], residuals: number[]): number {
  const largest = Math.max(0, ...residuals.map(Math.abs));
  if (largest === 0) return 0;
  const typed = [...tableau.A.flat(), ...b].filter(({ uncertainty }) => uncertainty > 0);
  const finest = typed.length === 0 ? 0 : Math.min(...typed.map(({ uncertainty }) => uncertainty));
  return Number(`1e${Math.round(Math.log10(Math.max(largest, finest)))}`);
}

/** "order 4", "order 8, to about 1e-17", "order at least 10". */
export function describeOrder({ order, precision }: Order): string {
  const claim = `order ${order === LIMITS.order ? 'at least ' : ''}${order}`;
  return precision === 0 ? claim : `${claim}, to about ${precision.toExponential()}`;
}

/** The coefficients (Φ(t) − 1/γ(t)) / σ(t) of h^order in the local error, tree by tree. */
export function errorCoefficients(tableau: Tableau, b: Coefficient[], order: number): number[] {
  const weightOf = elementaryWeights(tableau, b);
  return treesFor(tableau)(order).map((tree) => {
    const { n, d } = weightOf(tree);
    return ratioToNumber(n * BigInt(tree.gamma) - d, d * BigInt(tree.gamma * tree.sigma));
  });
}

/** The 2-norm of the error coefficients of order p + 1 (Dormand & Prince 1980). */
export const principalErrorNorm = (tableau: Tableau, b = tableau.b): number =>
  errorCoefficients(tableau, b, orderOf(tableau, b).order + 1).reduce((norm, x) => Math.hypot(norm, x), 0);
