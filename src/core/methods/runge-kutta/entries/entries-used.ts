import type { Tableau, WeightRow } from '../tableau.ts';
import { TIME_LEAF, type RootedTree } from '../order/trees.ts';

/** Whether a subtree is written as c_i. Where c differs from the row sums, only the leaves for time are. */
export const standsForC = ({ key, order }: RootedTree, timed: boolean): boolean =>
  timed ? key === TIME_LEAF.key : order === 1;

/** The entries in the non-zero terms of a tree's sum, as "b 3", "A 2 0" and "c 1", with indices from 0. */
export function entriesUsed(
  tableau: Tableau<number>,
  row: WeightRow,
  tree: RootedTree,
  timed: boolean,
): Set<string> {
  const { A, c } = tableau;
  const stages = c.map((_, i) => i);
  /** For each stage, whether the subtree has a non-zero term when its root is given that stage. */
  const support = ({ children }: RootedTree): boolean[] => {
    const branches = children.map((child) => {
      if (standsForC(child, timed)) return c.map((node) => node !== 0);
      const above = support(child);
      return A.map((entries) => entries.some((a, j) => a !== 0 && above[j]));
    });
    return stages.map((i) => branches.every((branch) => branch[i]));
  };

  const used = new Set<string>();
  function climb({ children }: RootedTree, reached: number[]): void {
    for (const child of children) {
      if (standsForC(child, timed)) {
        for (const i of reached) used.add(`c ${i}`);
        continue;
      }
      const above = support(child);
      const links = reached.flatMap((i) =>
        stages.filter((j) => A[i][j] !== 0 && above[j]).map((j) => [i, j]),
      );
      for (const [i, j] of links) used.add(`A ${i} ${j}`);
      climb(child, [...new Set(links.map(([, j]) => j))]);
    }
  }

  const roots = support(tree).flatMap((isLive, i) => (isLive && tableau[row]?.[i] ? i : []));
  for (const i of roots) used.add(`${row} ${i}`);
  climb(tree, roots);
  return used;
}
