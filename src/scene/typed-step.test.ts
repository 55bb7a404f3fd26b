import { describe, expect, it } from 'vitest';
import { solve } from '../api/solve.ts';
import { PROBLEMS } from '../catalog/problems.ts';
import { readProblem } from '../core/expression/read-problem.ts';
import { setEquations } from './edits.ts';
import { idleStepWarnings } from './resolve.ts';
import { readScene, type Run } from './schema.ts';

const GROWTH = "y' = y, y(0) = 1, t = 0..1";
const BACKWARD = "y' = y, y(1) = 1, t = 1..0";
const EULER = { method: 'euler' };

const solved = (equations: string, run: Run) =>
  solve({ version: 1, problem: { equations }, runs: [run] }).runs[0];

describe('a step that is typed with the problem', () => {
  it.each([
    ['h = 0.2', 5],
    ['h = 1/10', 10],
    ['dt = 0.1', 10],
    ['Δt = 0.25', 4],
    ['\\Delta t = 0.25', 4],
    ['delta_t = 0.25', 4],
    ['step = 0.5', 2],
    ['N = 8', 8],
    ['steps = 8', 8],
    ['N = 4, h = 1/N', 4],
    ['h = 0.1, N = 10', 10],
    ['g(h) = 2h, h = 0.5', 2],
  ])('%s gives Euler %i steps', (line, steps) => {
    const run = solved(`${GROWTH}\n${line}`, EULER);
    expect(run.steps).toBe(steps);
    expect(run.y[0]).toBeCloseTo((1 + 1 / steps) ** steps, 13);
    expect(readProblem(`${GROWTH}\n${line}`).warnings).toEqual([]);
  });

  it('is dx where the variable is x', () => {
    expect(solved("y' = y, y(0) = 1, x = 0..1, dx = 0.25", EULER).steps).toBe(4);
  });

  it('gives way to a step of the run’s own', () => {
    expect(solved(`${GROWTH}, h = 0.2`, { ...EULER, h: 0.5 }).steps).toBe(2);
    expect(solved(`${GROWTH}, h = 0.2`, { ...EULER, steps: 3 }).steps).toBe(3);
  });

  it.each([
    { scheme: 'fixed' },
    { scheme: 'three-grids', method: 'rk4' },
    { scheme: 'correction', method: 'rk4' },
    { scheme: 'block', pace: 'equal' },
    { scheme: 'pseudo-rk', pace: 'equal' },
    { scheme: 'rk-gauss-legendre', spacing: 'equal' },
  ])('serves equal steps in $scheme', (run) => {
    expect(solved(`${GROWTH}, h = 0.25`, run)).toEqual(solved(GROWTH, { ...run, h: 0.25 }));
  });

  it.each([{}, { method: 'dop853' }, { scheme: 'three-grids' }, { scheme: 'block' }])(
    'leaves %j adaptive, and says so',
    (run) => {
      expect(solved(`${GROWTH}, h = 0.25`, run)).toEqual(solved(GROWTH, run));
      expect(idleStepWarnings(`${GROWTH}, h = 0.25`, [run])[0]).toMatch(/^h = 0.25 is not used/);
      expect(idleStepWarnings(`${GROWTH}, h = 0.25`, [run, EULER])).toEqual([]);
    },
  );

  it.each([
    "y' = y - h, y(0) = 1, t = 0..1",
    "y' = r, r = h y, y(0) = 1, t = 0..1",
    "y' = y, y(0) = h, t = 0..1",
    "y' = y, y(0) = 1, t = 0..h",
    `${GROWTH}, event y = 9h`,
  ])('is a parameter in %s', (text) => {
    const { step, parameters } = readProblem(`${text}, h = 0.2`);
    expect(step).toBeUndefined();
    expect(parameters.map(({ name }) => name.text)).toEqual(['h']);
  });

  it.each([
    ['h = 0', 'h = 0 is not used: a step cannot be 0.'],
    ['h = -0.1', 'the interval runs forwards'],
    ['N = 2.5', 'N = 2.5 is not used: a number of steps is a whole number'],
    ['h = 0.1, N = 5', 'N = 5 is not used: h = 0.1 already sets the step.'],
    ['k = 2', 'Nothing in the problem uses k.'],
    ['k = 2, r = k y, tol = 1e-6', 'uses k or tol. A tolerance is an option of a run.'],
  ])('%s gets a warning and no slider', (line, warning) => {
    const { warnings, parameters } = readProblem(`${GROWTH}\n${line}`);
    expect(warnings).toEqual([expect.stringContaining(warning)]);
    expect(parameters).toEqual([]);
  });

  it('leaves a slider to what it is worked out from', () => {
    expect(readProblem(`${GROWTH}, N = 4, h = 1/N`).parameters.map(({ name }) => name.text)).toEqual(['N']);
  });

  it('is in no problem of the catalogue', () => {
    expect(PROBLEMS.filter(({ equations }) => readProblem(equations).step)).toEqual([]);
  });

  it('replaces the equal steps of a scene’s runs when it is typed, and only then', () => {
    const runs = [
      { method: 'dop853', h: 0.5 },
      { rtol: 1e-4 },
      { scheme: 'block', steps: 3 },
      { scheme: 'three-grids', h: 0.5 },
    ];
    const typed = `${GROWTH}, h = 0.1`;
    const scene = setEquations(typed)(readScene({ version: 1, problem: { equations: GROWTH }, runs }));
    expect(scene.runs.map((run) => solved(typed, run).steps)).toEqual([
      10,
      solved(GROWTH, runs[1]).steps,
      10,
      10,
    ]);
    expect(setEquations(typed.replace('0..1', '0..2'))({ ...scene, runs }).runs).toEqual(runs);
  });
});

describe('a negative step', () => {
  it('is read on a backward interval', () => {
    expect(solved(BACKWARD, { ...EULER, h: -0.25 }).y[0]).toBeCloseTo(0.75 ** 4, 14);
    expect(solved(`${BACKWARD}, h = -0.25`, EULER).y[0]).toBeCloseTo(0.75 ** 4, 14);
    expect(solved(BACKWARD, { firstStep: -0.01 })).toEqual(solved(BACKWARD, { firstStep: 0.01 }));
  });

  it('is refused on a forward one', () => {
    expect(() => solved(GROWTH, { h: -0.25 })).toThrow(/must be more than 0.*the interval runs forwards/);
  });
});
