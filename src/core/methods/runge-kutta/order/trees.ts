/** A rooted tree, which stands for one order condition (Hairer, Nørsett & Wanner 1993, section II.2). */
export interface RootedTree {
  /** The subtrees in brackets: `[]` is the single vertex, and `t` a leaf that stands for time. */
  key: string;
  /** Equal subtrees are the same object, and stand side by side. */
  children: RootedTree[];
  /** The number of vertices. */
  order: number;
  /** The density γ: the exact solution's elementary weight is 1/γ. */
  gamma: number;
  /** The symmetry σ: the number of ways to map the tree on to itself. */
  sigma: number;
}

/** A derivative of f by t. It brings in c_i where an ordinary leaf brings in the row sum Σ_j a_ij. */
export const TIME_LEAF: RootedTree = { key: 't', children: [], order: 1, gamma: 1, sigma: 1 };

function graft(children: RootedTree[]): RootedTree {
  let [order, gamma, sigma, repeats] = [1, 1, 1, 0];
  children.forEach((child, i) => {
    repeats = child === children[i - 1] ? repeats + 1 : 1;
    order += child.order;
    gamma *= child.gamma;
    sigma *= child.sigma * repeats;
  });
  return {
    key: `[${children.map(({ key }) => key).join('')}]`,
    children,
    order,
    gamma: gamma * order,
    sigma,
  };
}

/** Every multiset of `trees`, from index `first` on, with this many vertices. `trees` is sorted by order. */
function* forests(trees: RootedTree[], vertices: number, first = 0): Generator<RootedTree[]> {
  if (vertices === 0) yield [];
  for (let i = first; i < trees.length && trees[i].order <= vertices; i++) {
    for (const rest of forests(trees, vertices - trees[i].order, i)) yield [trees[i], ...rest];
  }
}

function enumerator(extraLeaves: RootedTree[]): (order: number) => readonly RootedTree[] {
  const byOrder: RootedTree[][] = [[]];
  return (order) => {
    while (byOrder.length <= order) {
      byOrder.push([...forests([...extraLeaves, ...byOrder.flat()], byOrder.length - 1)].map(graft));
    }
    return byOrder[order];
  };
}

/** The trees with `order` vertices, from the bushiest to the tallest. */
export const treesOfOrder = enumerator([]);

/** The longer list that y' = f(t, y) needs when c differs from the row sums of A. */
export const timedTreesOfOrder = enumerator([TIME_LEAF]);
