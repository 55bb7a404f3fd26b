import { memoizeWeakly } from '../../../base/memo.ts';
import { integerRows, integerStages } from '../entries/integer-tableau.ts';
import { integerDot } from '../entries/rational.ts';
import type { Coefficient, Tableau } from '../tableau.ts';
import { TIME_LEAF, type RootedTree } from './trees.ts';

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
  const { A, c } = integerStages(tableau);
  const branch = memoizeWeakly((tree: RootedTree): bigint[] =>
    tree === TIME_LEAF ? c : A.map((row) => integerDot(row, weights(tree))),
  );
  const weights = memoizeWeakly(({ children }: RootedTree): bigint[] => {
    const branches = children.map(branch);
    return c.map((_, i) => branches.reduce((product, factors) => product * factors[i], 1n));
  });
  return weights;
});

/** The elementary weight Φ(t) = Σ b_i Φ_i(t) of a row of weights, exactly. */
export function elementaryWeights(tableau: Tableau, b: Coefficient[]): (tree: RootedTree) => Ratio {
  const weights = stageWeights(tableau);
  const { rows, denominator } = integerRows([b]);
  const stageDenominator = integerStages(tableau).denominator;
  return (tree) => ({
    n: integerDot(rows[0], weights(tree)),
    d: denominator * stageDenominator ** BigInt(tree.order - 1),
  });
}
