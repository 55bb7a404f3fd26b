import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomTree, SYMBOLS } from '../../testing/random-trees.ts';
import { compileScalar } from './code/compile.ts';
import { derivative } from './derivative.ts';
import { FUNCTIONS } from './operations.ts';
import { parseConstant } from './constant.ts';
import { toTex } from './tex.ts';

const parse = (text) => parseConstant(text, ['t', 'x', 'mu']);

function inX(tree) {
  const field = compileScalar(tree, SYMBOLS);
  return (x) => field(0.37, Float64Array.of(x, 1.3));
}
const difference = (f, x, h) => (f(x + h) - f(x - h)) / (2 * h);

test.each([
  ['mu x cos t', '\\mu\\cos t', '0'],
  ['x^3', '3x^2', '6x'],
  ['t - sin x', '-\\cos x', '\\sin x'],
  ['exp(-2x)', '-2e^{-2x}', '4e^{-2x}'],
])('the derivatives of %s are simplified', (text, first, second) => {
  const once = derivative(parse(text), 'x');
  expect([once, derivative(once, 'x')].map(toTex)).toEqual([first, second]);
});

test.each(Object.keys(FUNCTIONS))('the first two derivatives of %s', (name) => {
  const x = name === 'acosh' ? 1.61 : 0.61;
  const tree = parse(`${name}(x)`);
  for (const f of [tree, derivative(tree, 'x')])
    expect(inX(derivative(f, 'x'))(x)).toBeCloseTo(difference(inX(f), x, 1e-6), 7);
});

test('a power with a constant exponent has a derivative at and below zero', () => {
  expect([0, -2].map(inX(derivative(parse('x^3'), 'x')))).toEqual([0, 12]);
});

test('derivatives agree with differences wherever those are steady', () => {
  fc.assert(
    fc.property(randomTree, (tree) => {
      const [coarse, fine] = [1e-4, 1e-5].map((h) => difference(inX(tree), 0.61, h));
      const exact = inX(derivative(tree, 'x'))(0.61);
      // The chain rule gives 0·∞ where a root or a power is taken of something that stays 0.
      fc.pre(fine !== 0 && Math.abs(coarse - fine) < 1e-6 * Math.abs(fine) && !Number.isNaN(exact));
      expect(exact / fine).toBeCloseTo(1, 5);
    }),
    { seed: 1, numRuns: 300 },
  );
});
