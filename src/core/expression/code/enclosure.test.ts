import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomTree, SYMBOLS } from '../../../testing/random-trees.ts';
import { compileScalar } from './compile.ts';
import { enclosureOf, hull } from './enclosure.ts';
import { readProblem } from '../read-problem.ts';
import { nodesOf } from '../tree.ts';

const number = fc.integer({ min: -4000, max: 4000 }).map((n) => n / 997);
const share = fc.integer({ min: 0, max: 8 }).map((n) => n / 8);

it('holds every value that a formula takes in the box', () => {
  const side = fc.tuple(number, number, share);
  fc.assert(
    fc.property(randomTree, fc.tuple(side, side, side), (tree, sides) => {
      const [t, ...y] = sides.map(([a, b, part]) => (part === 1 ? b : a + part * (b - a)));
      const valueOf = (node) => compileScalar(node, SYMBOLS)(t, Float64Array.from(y));
      fc.pre(nodesOf([tree]).every((node) => Number.isFinite(valueOf(node))));
      const [time, ...box] = sides.map(([a, b]) => hull(a, b));
      const [low, high] = enclosureOf(tree, SYMBOLS)(time, (i) => box[i]);
      const value = valueOf(tree);
      const rounding = 1e-9 * (1 + Math.abs(value));
      expect(value).toBeGreaterThanOrEqual(low - rounding);
      expect(value).toBeLessThanOrEqual(high + rounding);
    }),
    { seed: 14, numRuns: 3000 },
  );
});

it.each([
  ['sin t', [1, 2], [Math.sin(1), 1]],
  ['cos t', [3, 4], [-1, Math.cos(4)]],
  ['t^2', [-1, 2], [0, 4]],
  ['abs(t) - 1', [-3, 2], [-1, 2]],
  ['sqrt(t)', [-1, 4], [0, 2]],
  ['sqrt(t)', [-2, -1], [NaN, NaN]],
  ['1/t', [-1, 1], [-Infinity, Infinity]],
  ['tan t', [1, 2], [-Infinity, Infinity]],
  ['mod(t, 2)', [4.5, 5], [0.5, 1]],
  ['where(t > 0, t, 7)', [1, 2], [1, 2]],
] as const)('bounds %s on %j sharply', (formula, t, expected) => {
  const [{ bounds }] = readProblem(`y' = 1, y(0) = 0, t = 0..1, event ${formula} = 0`).events;
  expect(bounds(t, () => [0, 0])).toEqual(expected);
});
