import { expect, test } from 'vitest';
import { timedTreesOfOrder, treesOfOrder } from './trees.ts';

const ORDERS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const factorial = (n: number): number => (n === 0 ? 1 : n * factorial(n - 1));

// Hairer, Nørsett & Wanner 1993, section II.2.
test('the trees are counted as in the book', () => {
  expect(ORDERS.map((n) => treesOfOrder(n).length)).toEqual([1, 1, 2, 4, 9, 20, 48, 115, 286, 719]);
});

test('γ and σ are those of the book through order 5', () => {
  const found = [1, 2, 3, 4, 5]
    .flatMap(treesOfOrder)
    .map(({ key, gamma, sigma }) => `${key} ${gamma} ${sigma}`);
  expect(found).toEqual([
    '[] 1 1',
    '[[]] 2 1',
    '[[][]] 3 2',
    '[[[]]] 6 1',
    '[[][][]] 4 6',
    '[[][[]]] 8 1',
    '[[[][]]] 12 2',
    '[[[[]]]] 24 1',
    '[[][][][]] 5 24',
    '[[][][[]]] 10 2',
    '[[][[][]]] 15 2',
    '[[][[[]]]] 30 1',
    '[[[]][[]]] 20 2',
    '[[[][][]]] 20 6',
    '[[[][[]]]] 40 1',
    '[[[[][]]]] 60 2',
    '[[[[[]]]]] 120 1',
  ]);
});

test.each(ORDERS)('the labellings of the trees of order %d add up to the formulae of Cayley', (n) => {
  const trees = treesOfOrder(n);
  expect(trees.reduce((sum, { sigma }) => sum + factorial(n) / sigma, 0)).toBe(n ** (n - 1));
  expect(trees.reduce((sum, { sigma, gamma }) => sum + factorial(n) / (sigma * gamma), 0)).toBe(
    factorial(n - 1),
  );
});

test('with time as a leaf, order 3 has the five terms of the second derivative of f(t, y)', () => {
  expect(timedTreesOfOrder(3).map(({ key }) => key)).toEqual(['[tt]', '[t[]]', '[[][]]', '[[t]]', '[[[]]]']);
});
