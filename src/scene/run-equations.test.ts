import { expect, test } from 'vitest';
import { solve } from '../api/solve.ts';
import { finish } from '../core/base/task.ts';
import { findScheme } from '../core/schemes/index.ts';
import { takeMeasures } from '../jobs/measures.ts';
import { chooseProblem, chooseScheme, setEquations, unsetValue } from './edits.ts';
import { runEquations } from './run-equations.ts';
import { readScene } from './schema.ts';

const DECAY = "y' = -k y\nk = 1\ny(0) = 1\nt = 0..1";
const sceneWith = (...sets) => ({
  version: 1,
  problem: { equations: DECAY },
  runs: sets.map((set) => ({ method: 'euler', steps: 4, set })),
});

test('each run solves the problem with its own values', () => {
  const { runs, warnings } = solve(sceneWith(undefined, { k: 2 }, { k: '1/2', 'y(0)': 5 }));
  expect(runs.map(({ y }) => y[0])).toEqual([0.75 ** 4, 0.5 ** 4, 5 * 0.875 ** 4]);
  expect(warnings).toEqual([]);
});

test('a run is measured against its own true solution', () => {
  const { runs } = readScene(sceneWith({ k: 2, 'y(0)': 5 }));
  const { error } = finish(takeMeasures({ equations: DECAY, runs, wanted: { error: { of: 'error' } } }));
  expect(error).toBeCloseTo(5 * (Math.exp(-2) - 0.5 ** 4), 10);
});

test('a name has any spelling, and a start is set after the parameter that moves its time', () => {
  const spring = "x'' = -ω^2 x\nω = 1\na = 0\nx(a) = 1\nx'(a) = 0\nt = a..5";
  expect(runEquations(spring, { set: { "x'(-1.0)": 3, omega: 2, a: -1 } })).toBe(
    "x'' = -ω^2 x\nω = 2\na = -1\nx(a) = 1\nx'(a) = 3\nt = a..5",
  );
});

test.each(['m', 'y', 'y(1)', 'y(now)'])('%s is refused with the names that can be set', (name) => {
  expect(() => solve(sceneWith({ [name]: 2 }))).toThrow(
    `The problem has no “${name}” to set. A run can set k or y(0).`,
  );
});

test.each([NaN, Infinity, 'two', null])('%s is no value', (k) => {
  expect(() => solve(sceneWith({ k }))).toThrow('In the scene, runs[0].set.k must be a number.');
});

test('the values outlast an edit and a change of scheme, but not the problem', () => {
  const scene = readScene(sceneWith({ k: 2 }));
  const setAfter = (edit) => edit(scene).runs[0].set;
  expect(setAfter(setEquations(DECAY.replace('0..1', '0..2')))).toEqual({ k: 2 });
  expect(setAfter(chooseScheme(0, findScheme('adaptive')))).toEqual({ k: 2 });
  expect(setAfter(setEquations("u' = cos(t)^3 + 7\nu(1) = 0\nt = 1..9"))).toBeUndefined();
  expect(setAfter(chooseProblem('lorenz'))).toBeUndefined();
  expect(setAfter(unsetValue(0, 'k'))).toBeUndefined();
});
