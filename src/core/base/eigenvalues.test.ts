import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eigenvalues } from './eigenvalues.ts';

const sorted = (entries: number[], n: number) =>
  eigenvalues(Float64Array.from(entries), n).sort((a, b) => a.re - b.re || a.im - b.im);

test('a damped oscillator has a conjugate pair', () => {
  expect(sorted([0, 1, -5, -2], 2)).toEqual(
    [-2, 2].map((im) => ({ re: expect.closeTo(-1, 13), im: expect.closeTo(im, 13) })),
  );
});

test.each([1, 1e300, 1e-300])('a companion matrix times %d has the roots of its polynomial', (unit) => {
  const matrix = [0, 1, 0, 0, 0, 1, 6, -11, 6].map((x) => x * unit);
  expect(sorted(matrix, 3).map(({ re }) => re / unit)).toEqual([1, 2, 3].map((x) => expect.closeTo(x, 11)));
});

test.each([NaN, Infinity])('a matrix with %d has none', (x) => {
  expect(sorted([1, 2, 3, 4, x, 6, 7, 8, 9], 3)).toEqual([]);
});

test('entries of any size give an answer', () => {
  const entry = fc.oneof(fc.constantFrom(0, 1, -1), fc.double({ noNaN: true, noDefaultInfinity: true }));
  fc.assert(
    fc.property(
      fc.array(entry, { minLength: 16, maxLength: 16 }),
      (entries) => sorted(entries, 4).length === 4,
    ),
    { seed: 5, numRuns: 2000 },
  );
});
