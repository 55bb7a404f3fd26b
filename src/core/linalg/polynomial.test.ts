import { expect, test } from 'vitest';
import { complex, distance, fromPolar } from './complex.ts';
import { evaluate, roots } from './polynomial.ts';

test('1 + 2z + 3z² is −2 + 2i at i', () => {
  expect(evaluate([1, 2, 3], complex(0, 1))).toEqual(complex(-2, 2));
});

test('the roots of z⁷ − 1 are the roots of unity', () => {
  const found = roots([-1, 0, 0, 0, 0, 0, 0, 1]);
  for (let k = 0; k < 7; k++) {
    expect(found.filter((z) => distance(z, fromPolar(1, (2 * Math.PI * k) / 7)) < 1e-14)).toHaveLength(1);
  }
});

test('roots of very different sizes are each found to full precision', () => {
  const [zero, small, large] = roots([0, 1, -(1e-8 + 1e8), 1, 0]);
  expect(zero).toEqual(complex(0));
  expect([small.re * 1e8, large.re / 1e8]).toEqual([expect.closeTo(1, 14), expect.closeTo(1, 14)]);
});

test('a constant has no roots', () => {
  expect([roots([3]), roots([0]), roots([])]).toEqual([[], [], []]);
});
