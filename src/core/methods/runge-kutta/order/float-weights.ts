import { memoizeWeakly } from '../../../base/memo.ts';
import { treesOfOrder, type RootedTree } from './trees.ts';

export const treesThrough = (order: number): RootedTree[] =>
  Array.from({ length: order }, (_, p) => treesOfOrder(p + 1)).flat();

export function dot(u: ArrayLike<number>, v: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum += u[i] * v[i];
  return sum;
}

/** The stage weights Φ_i(t) in doubles, for searches whose results are then checked exactly. */
export function floatStageWeights(A: number[][]): (tree: RootedTree) => number[] {
  const branch = memoizeWeakly((tree: RootedTree): number[] => A.map((row) => dot(row, weights(tree))));
  const weights = memoizeWeakly(({ children }: RootedTree): number[] => {
    const branches = children.map(branch);
    return A.map((_, i) => branches.reduce((product, factors) => product * factors[i], 1));
  });
  return weights;
}

/** Σ |u_i| v_i. */
export function dotOfSizes(u: Float64Array, v: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < u.length; k++) sum += Math.abs(u[k]) * v[k];
  return sum;
}
