import { memoizeWeakly } from '../../../base/memo.ts';
import { dot } from './float-weights.ts';
import type { Tableau } from '../tableau.ts';
import { TIME_LEAF, type RootedTree } from './trees.ts';

function addMultiple(sum: Float64Array | number[], offset: number, factor: number, row: number[]): void {
  for (let j = 0; j < row.length; j++) sum[offset + j] += factor * row[j];
}

/**
 * The derivatives of Φ(t) by A, row by row, then by b, then by c.
 * They are passed from the root to the leaves, signs and all. A bound from |A| alone would be
 * so wide that a tableau printed to a few digits would pass orders that it does not have.
 */
export function weightGradients({ c, A, b }: Tableau<number>): (tree: RootedTree) => Float64Array {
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
