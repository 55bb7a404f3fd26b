import { expect, test } from 'vitest';
import { methodById } from '../../../../catalog/methods.ts';
import { entriesUsed } from './entries-used.ts';
import { timedTreesOfOrder, treesOfOrder } from '../order/trees.ts';

const used = (tree, timed = false) => [...entriesUsed(methodById('rk4'), 'b', tree, timed)].sort();

test('only the entries of non-zero terms are used', () => {
  // In RK4, Σ b_i a_ij a_jk c_k has the single term b₄ a₄₃ a₃₂ c₂, and the next tall tree has none.
  expect(used(treesOfOrder(4).at(-1))).toEqual(['A 2 1', 'A 3 2', 'b 3', 'c 1']);
  expect(used(treesOfOrder(5).at(-1))).toEqual([]);
  expect(used(treesOfOrder(1)[0])).toEqual(['b 0', 'b 1', 'b 2', 'b 3']);
});

test('where c is not the row sums, a leaf uses one or the other', () => {
  expect(timedTreesOfOrder(2).map((tree) => used(tree, true))).toEqual([
    ['b 1', 'b 2', 'b 3', 'c 1', 'c 2', 'c 3'],
    ['A 1 0', 'A 2 1', 'A 3 2', 'b 1', 'b 2', 'b 3'],
  ]);
});
