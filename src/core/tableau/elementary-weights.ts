import { memoizeWeakly } from '../base/memo.ts';
import { integerRows, integerStages } from './integer-tableau.ts';
import { integerDot, ratioToNumber } from './rational.ts';
import type { Coefficient, Tableau } from './tableau.ts';
import { TIME_LEAF, type RootedTree } from './trees.ts';
import { uncertaintyIn } from './uncertainty.ts';

/** A fraction that is not yet in its lowest terms, since cancelling costs more than all the rest. */
export interface Ratio {
  n: bigint;
  d: bigint;
}

/**
 * The stage weights Φ_i(t) = Π_children Σ_j a_ij Φ_j(child), each over denominator^(order − 1).
 * Hairer, Nørsett & Wanner 1993, section II.2.
 */
const stageWeights = memoizeWeakly((tableau: Tableau) => {
  const { A, c, denominator } = integerStages(tableau);
  const branch = memoizeWeakly((tree: RootedTree): bigint[] =>
    tree === TIME_LEAF ? c : A.map((row) => integerDot(row, weights(tree))),
  );
  const weights = memoizeWeakly(({ children }: RootedTree): bigint[] => {
    const branches = children.map(branch);
    return c.map((_, i) => branches.reduce((product, factors) => product * factors[i], 1n));
  });

  /** The same in doubles. */
  const branchValues = memoizeWeakly((tree: RootedTree): number[] => {
    const scale = denominator ** BigInt(tree.order);
    return branch(tree).map((n) => ratioToNumber(n, scale));
  });
  return { weights, branchValues };
});

/** The elementary weight Φ(t) = Σ b_i Φ_i(t) of a row of weights, exactly. */
export function elementaryWeights(tableau: Tableau, b: Coefficient[]): (tree: RootedTree) => Ratio {
  const { weights } = stageWeights(tableau);
  const { rows, denominator } = integerRows([b]);
  const stageDenominator = integerStages(tableau).denominator;
  return (tree) => ({
    n: integerDot(rows[0], weights(tree)),
    d: denominator * stageDenominator ** BigInt(tree.order - 1),
  });
}

/**
 * How far Φ(t) can move when each entry moves by its uncertainty: Σ |∂Φ/∂entry| × uncertainty.
 * The derivatives are passed from the root to the leaves, signs and all. A bound from |A| alone would be
 * so wide that a tableau printed to a few digits would pass orders that it does not have.
 */
export function weightUncertainties(tableau: Tableau, b: Coefficient[]): (tree: RootedTree) => number {
  const { branchValues } = stageWeights(tableau);
  const rounding = Math.max(integerStages(tableau).rounding, integerRows([b]).rounding);
  const uncertaintyOf = (entry: Coefficient) => uncertaintyIn(tableau)(entry) + rounding;
  const uncertainties = [...tableau.A.flat(), ...b, ...tableau.c].map(uncertaintyOf);
  if (uncertainties.every((uncertainty) => uncertainty === 0)) return () => 0;

  const s = b.length;
  const [bStart, cStart] = [s * s, s * s + s];
  const productOf = (trees: RootedTree[], start: number[]) =>
    trees.map(branchValues).reduce((product, factors) => product.map((x, i) => x * factors[i]), start);
  const ones = b.map(() => 1);

  /** `influence[i]` is the derivative of the whole weight by Φ_i(tree). */
  function addDerivatives(gradient: Float64Array, { children }: RootedTree, influence: number[]): void {
    children.forEach((child, k) => {
      const onBranch = productOf(children.toSpliced(k, 1), influence);
      if (child === TIME_LEAF) {
        for (let i = 0; i < s; i++) gradient[cStart + i] += onBranch[i];
        return;
      }
      const childWeights = productOf(child.children, ones);
      const onChild = b.map(() => 0);
      for (let i = 0; i < s; i++) {
        for (let j = 0; j < s; j++) {
          gradient[i * s + j] += onBranch[i] * childWeights[j];
          onChild[j] += onBranch[i] * tableau.A[i][j].value;
        }
      }
      addDerivatives(gradient, child, onChild);
    });
  }

  const bValues = b.map(({ value }) => value);
  return (tree) => {
    const gradient = new Float64Array(uncertainties.length);
    gradient.set(productOf(tree.children, ones), bStart);
    addDerivatives(gradient, tree, bValues);
    return uncertainties.reduce((sum, uncertainty, k) => sum + uncertainty * Math.abs(gradient[k]), 0);
  };
}
