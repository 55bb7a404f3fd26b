import { memoizeWeakly } from '../base/memo.ts';
import { dot } from './float-weights.ts';
import { integerRows, integerStages } from './integer-tableau.ts';
import type { RowSum } from './row-sums.ts';
import type { Coefficient, Tableau } from './tableau.ts';
import { TIME_LEAF, type RootedTree } from './trees.ts';
import { SLACK, uncertaintyIn } from './uncertainty.ts';

/** With entries finer than this, checking the conditions one at a time already tells the orders apart. */
const COARSE_UNCERTAINTY = 1e-6;

/** The allowance for terms of second order. Found by trial on the catalogue, printed to four and five digits. */
const CURVATURE = 10;

/** How the conditions respond to the entries. Every list runs through A row by row, then b, then c. */
export interface Sensitivity {
  uncertainties: number[];
  /** The derivatives of the elementary weight Φ(t). */
  gradient: (tree: RootedTree) => Float64Array;
  /** How far Φ(t) can move when each entry moves by its uncertainty. */
  reach: (tree: RootedTree) => number;
}

function addMultiple(sum: Float64Array | number[], offset: number, factor: number, row: number[]): void {
  for (let j = 0; j < row.length; j++) sum[offset + j] += factor * row[j];
}

/**
 * The derivatives are passed from the root to the leaves, signs and all. A bound from |A| alone would be
 * so wide that a tableau printed to a few digits would pass orders that it does not have.
 */
export function weightGradients({ c, A, b }: Tableau<number>): Sensitivity['gradient'] {
  const s = b.length;
  const [bStart, cStart] = [s * s, s * s + s];
  const ones = b.map(() => 1);
  function timesBranches(start: number[], trees: RootedTree[], leftOut = -1): number[] {
    const product = start.slice();
    for (let k = 0; k < trees.length; k++) {
      if (k === leftOut) continue;
      const factors = branch(trees[k]);
      for (let i = 0; i < s; i++) product[i] *= factors[i];
    }
    return product;
  }
  const stageWeights = memoizeWeakly(({ children }: RootedTree) => timesBranches(ones, children));
  const branch = memoizeWeakly((tree: RootedTree): number[] => {
    if (tree === TIME_LEAF) return c;
    const weights = stageWeights(tree);
    return A.map((row) => dot(row, weights));
  });

  /** `influence[i]` is the derivative of the whole weight by Φ_i(tree). */
  function addDerivatives(result: Float64Array, { children }: RootedTree, influence: number[]): void {
    for (let k = 0, copies = 1; k < children.length; k++, copies++) {
      const child = children[k];
      // Equal children stand side by side, and the last one counts for them all.
      if (child === children[k + 1]) continue;
      const onBranch = timesBranches(influence, children, k);
      for (let i = 0; i < s; i++) onBranch[i] *= copies;
      copies = 0;
      if (child === TIME_LEAF) addMultiple(result, cStart, 1, onBranch);
      else addBranch(result, child, onBranch);
    }
  }

  function addBranch(result: Float64Array, child: RootedTree, onBranch: number[]): void {
    const childWeights = stageWeights(child);
    const onChild = child.children.length > 0 ? b.map(() => 0) : undefined;
    for (let i = 0; i < s; i++) {
      if (onBranch[i] === 0) continue;
      addMultiple(result, i * s, onBranch[i], childWeights);
      if (onChild) addMultiple(onChild, 0, onBranch[i], A[i]);
    }
    if (onChild) addDerivatives(result, child, onChild);
  }

  return (tree) => {
    const result = new Float64Array(cStart + s);
    result.set(stageWeights(tree), bStart);
    addDerivatives(result, tree, b);
    return result;
  };
}

function dotOfSizes(u: Float64Array, v: number[]): number {
  let sum = 0;
  for (let k = 0; k < u.length; k++) sum += Math.abs(u[k]) * v[k];
  return sum;
}

export function sensitivityOf(tableau: Tableau, b: Coefficient[]): Sensitivity {
  const rounding = Math.max(integerStages(tableau).rounding, integerRows([b]).rounding);
  const uncertaintyOf = uncertaintyIn(tableau);
  const uncertainties = [...tableau.A.flat(), ...b, ...tableau.c].map(
    (entry) => uncertaintyOf(entry) + rounding,
  );

  const values = (row: Coefficient[]) => row.map(({ value }) => value);
  const gradient = weightGradients({ c: values(tableau.c), A: tableau.A.map(values), b: values(b) });
  const isExact = uncertainties.every((uncertainty) => uncertainty === 0);
  const reach = (tree: RootedTree) => (isExact ? 0 : dotOfSizes(gradient(tree), uncertainties));
  return { uncertainties, gradient, reach };
}

/**
 * Whether one change to the entries, within their uncertainties, could meet all these conditions at once.
 * At four digits each condition of the next order may be within reach on its own, but not all of them together.
 *
 * With J the gradients in units of the uncertainties, the shortest δ with Jδ = −r has |δ|² = |L⁻¹r|², where
 * LLᵀ = JJᵀ. The diagonal is raised a little, to allow for the terms of second order that J leaves out.
 */
export function holdTogether(
  { uncertainties, gradient }: Sensitivity,
  sums: RowSum[],
  conditions: { tree: RootedTree; residual: number }[],
): boolean {
  const coarsest = Math.max(...uncertainties);
  if (coarsest < COARSE_UNCERTAINTY) return true;
  const s = sums.length;
  const rowSumGradient = (i: number) => {
    const result = new Float64Array(uncertainties.length).fill(1, i * s, (i + 1) * s);
    result[s * s + s + i] = -1;
    return result;
  };
  const equations = [
    ...sums.flatMap(({ holds, residual }, i) => (holds ? { derivatives: rowSumGradient(i), residual } : [])),
    ...conditions.map(({ tree, residual }) => ({ derivatives: gradient(tree), residual })),
  ];

  const free = uncertainties.flatMap((uncertainty, k) => (uncertainty > 0 ? k : []));
  const factored: { J: number[]; L: number[]; pivot: number }[] = [];
  const solution: number[] = [];
  for (const { derivatives, residual } of equations) {
    const J = free.map((k) => derivatives[k] * uncertainties[k]);
    const L: number[] = [];
    for (const above of factored) L.push((dot(J, above.J) - dot(L, above.L)) / above.pivot);
    const pivot = Math.sqrt(dot(J, J) * (1 + CURVATURE * coarsest) - dot(L, L));
    if (!(pivot > 0)) continue;
    solution.push((residual - dot(L, solution)) / pivot);
    factored.push({ J, L, pivot });
  }
  return dot(solution, solution) <= SLACK ** 2 * free.length;
}
