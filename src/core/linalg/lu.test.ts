import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LU } from './lu.ts';

it('solves a system that needs its rows exchanged twice', () => {
  const lu = new LU(3);
  lu.matrix.set([0, 4, 1, 1, 1, 1, 2, 1, 8]);
  const x = Float64Array.of(11, 6, 28);
  expect(lu.factor()).toBe(true);
  lu.solve(x);
  expect([...x]).toEqual([1, 2, 3].map((value) => expect.closeTo(value, 14)));
});

it('reports a singular matrix', () => {
  const lu = new LU(2);
  lu.matrix.set([1, 2, 2, 4]);
  expect(lu.factor()).toBe(false);
});

it('solves sparse systems, whose zeros fill in', () => {
  const entries = fc.array(fc.constantFrom(0, 0, 0, 1, -2, 3), { minLength: 36, maxLength: 36 });
  const property = fc.property(entries, (matrix) => {
    const lu = new LU(6);
    // With π on a skew diagonal, an integer matrix cannot be singular.
    lu.matrix.set(matrix.map((a, at) => a + (Math.floor(at / 6) + (at % 6) === 5 ? Math.PI : 0)));
    const solution = [1, 2, 3, 4, 5, 6];
    const x = Float64Array.from(solution, (_, i) =>
      solution.reduce((sum, v, j) => sum + lu.matrix[6 * i + j] * v, 0),
    );
    expect(lu.factor()).toBe(true);
    lu.solve(x);
    expect([...x]).toEqual(solution.map((value) => expect.closeTo(value, 8)));
  });
  fc.assert(property, { seed: 1 });
});
