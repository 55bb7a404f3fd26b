import { describe, expect, test } from 'vitest';
import { setInitialValue, setParameter } from '../core/expression/edit.ts';
import { readProblem } from '../core/expression/read-problem.ts';
import { exactAt, integrate, readTypeset, slope } from '../testing/typed-problems.ts';
import { findProblem, PROBLEMS } from './problems.ts';

const read = (id) => readProblem(findProblem(id).equations);

test('ids are distinct', () => {
  expect(PROBLEMS.map(({ id }) => findProblem(id))).toEqual(PROBLEMS);
  expect(findProblem('constructor')).toBeUndefined();
});

describe.each(PROBLEMS)('$id', ({ equations, phasePlane = [0] }) => {
  test('reads with no warning, wherever its sliders and initial values are dragged', () => {
    const { parameters, y0, warnings } = readTypeset(equations);
    const variants = [
      ...parameters.flatMap(({ name, range }) => range.map((end) => setParameter(equations, name.text, end))),
      ...phasePlane.flatMap((i) => [-0.3, 0.3].map((shift) => setInitialValue(equations, i, y0[i] + shift))),
    ];
    expect([...warnings, ...variants.flatMap((text) => readProblem(text).warnings)]).toEqual([]);
  });

  test('its invariants do not change along f', () => {
    const problem = readProblem(equations);
    const y = problem.y0.map((value, i) => value + 0.3 + 0.1 * Math.sin(i + 1));
    const f = slope(problem, 0, y);
    const step = 1e-5 / Math.hypot(...f);
    for (const { value } of problem.invariants) {
      const [before, after] = [-step, step].map((h) =>
        value(
          h,
          y.map((entry, i) => entry + h * f[i]),
        ),
      );
      expect(Math.abs(after - before)).toBeLessThan(1e-12);
    }
  });
});

const close = (values, digits) => values.map((value) => expect.closeTo(value, digits));

test.each([
  ['burden-faires', 2, [5.305472], 6],
  ['pulse', 2, [0.5125669], 7],
  ['peak', 0, [1], 12],
  ['cubic', -2, [0], 12],
  ['fall-with-drag', Math.acosh(Math.E), [0, -Math.sqrt(1 - Math.exp(-2))], 12],
  ['blow-up', 0.75, [4], 12],
])('the exact solution of %s', (id, t, y, digits) => {
  expect(exactAt(read(id), t)).toEqual(close(y, digits));
});

test('the periodic orbits close', () => {
  expect(integrate(read('kepler')).y).toEqual(close([0.4, 0, 0, 2], 6));
  expect(integrate(read('arenstorf'), 100_000).y.slice(0, 2)).toEqual(close([0.994, 0], 4));
});

test('the first of the Pleiades ends at the x of the Bari test set', () => {
  expect(integrate(read('pleiades'), 30_000).y[0]).toBeCloseTo(0.3706139, 4);
});
