import { expect, test } from 'vitest';
import { linearScale, logScale } from './scale.ts';

test('a linear scale is exact at its ends, and goes on beyond them', () => {
  const y = linearScale([0.1, 0.7], [300, 0]);
  expect([0.1, 0.7].map(y)).toEqual([300, 0]);
  expect([300, 0].map((pixel) => y.invert(pixel))).toEqual([0.1, 0.7]);
  expect(y(1.3)).toBeCloseTo(-300, 10);
});

test('a logarithmic scale spaces the decades evenly', () => {
  const x = logScale([1e-6, 1], [0, 600]);
  expect(x(1e-4)).toBeCloseTo(200, 10);
  expect(x.invert(500)).toBeCloseTo(0.1, 14);
});

test('what has no place on an axis is NaN, which breaks a line', () => {
  expect([0, -1, Infinity, NaN].map(logScale([1, 10], [300, 0]))).toEqual([NaN, NaN, NaN, NaN]);
  expect([Infinity, -Infinity].map(linearScale([0, 1], [0, 300]))).toEqual([NaN, NaN]);
});
