import { numberTex } from '../../core/base/format.ts';
import type { Figure } from '../../core/studies/analysis/analysis-conditions.ts';
import { standsForC } from '../../core/methods/runge-kutta/entries/entries-used.ts';
import type { WeightRow } from '../../core/methods/runge-kutta/tableau.ts';
import type { RootedTree } from '../../core/methods/runge-kutta/order/trees.ts';

/** One for each vertex of the largest tree. */
const INDICES = 'ijklmnpqru';

/** A vertex of a tree, laid out with one unit between leaves and one between levels. */
export interface Vertex {
  x: number;
  depth: number;
  /** The letter over which the formula sums. A leaf that stands for c has none. */
  index?: string;
  children: Vertex[];
}

/** The drawing and the formula are both made from this, so their letters agree. */
export function layOut(tree: RootedTree, timed: boolean): Vertex {
  let [leaves, letters] = [0, 0];
  function place(subtree: RootedTree, depth: number): Vertex {
    const index = depth > 0 && standsForC(subtree, timed) ? undefined : INDICES[letters++];
    const children = subtree.children.map((child) => place(child, depth + 1));
    const x = children.length === 0 ? leaves++ : (children[0].x + children[children.length - 1].x) / 2;
    return { x, depth, index, children };
  }
  return place(tree, 0);
}

function factors({ index, children }: Vertex): string[] {
  const power = children.filter((child) => !child.index).length;
  const nodes = power === 0 ? [] : [`c_${index}${power > 1 ? `^{${power}}` : ''}`];
  const branches = children.flatMap((child) =>
    child.index ? [`a_{${index}${child.index}}`, ...factors(child)] : [],
  );
  return [...nodes, ...branches];
}

/** Σ b_i a_ij c_j = 1/6. */
export function conditionTex(root: Vertex, gamma: number, row: WeightRow): string {
  const product = [row === 'b' ? 'b_i' : '\\hat b_i', ...factors(root)].join(' \\allowbreak ');
  return `\\sum ${product} = ${gamma === 1 ? 1 : `\\frac{1}{${gamma}}`}`;
}

export const figureTex = ({ value, fraction }: Figure, digits: number): string =>
  fraction ?? numberTex(value, digits);
