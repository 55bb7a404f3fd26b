import { expect, test } from 'vitest';
import { InputError, solve } from './index.ts';

const DECAY = { equations: "y' = -k y\nk = 2\ny(0) = 1\nt = 0..5" };

test('catalogue and typed methods run side by side', () => {
  const { runs } = solve({
    version: 1,
    problem: DECAY,
    runs: [
      { method: 'rk4', scheme: 'fixed', h: 0.5 },
      {
        method: { tableau: '0 |\n1 | 1\n---\n| 1/2 1/2\n| 1 0' },
        scheme: 'adaptive',
        rtol: 1e-6,
        atol: 1e-9,
      },
    ],
  });
  // Each step of RK4 multiplies y by R(−1) = 3/8.
  expect(runs[0]).toEqual({
    status: 'ok',
    t: 5,
    y: [expect.closeTo(0.375 ** 10, 18)],
    steps: 10,
    rejected: 0,
    evaluations: 40,
  });
  expect(runs[1].y[0]).toBeCloseTo(Math.exp(-10), 8);
});

test('all but the version has a default', () => {
  expect(solve({ version: 1 }).runs[0].y[0]).toBeCloseTo(Math.exp(Math.sin(8)), 4);
});

test.each([
  [{ method: 'euler' }, 20],
  [{ method: 'dormand-prince-5-4', steps: 7 }, 7],
  [{ h: 1 }, 5],
])('%j implies a fixed step', (run, steps) => {
  expect(solve({ version: 1, problem: DECAY, runs: [run] }).runs[0].steps).toBe(steps);
});

test.each([
  [null, 'A scene must be an object'],
  [{}, 'version is missing'],
  [{ version: 2 }, 'newer Stagecraft'],
  [{ version: 1, problem: 'nowhere' }, 'no problem called "nowhere"'],
  [{ version: 1, runs: [{}, { method: 4 }] }, 'runs[1].method must be'],
  [{ version: 1, runs: [{ scheme: 'constructor' }] }, 'no scheme called'],
  [{ version: 1, runs: [{ h: -1 }] }, 'h must be more than 0'],
  [{ version: 1, runs: [{ rtol: 'tight' }] }, 'rtol must be a number'],
  [{ version: 1, runs: [{ rules: 'matlab' }] }, 'rules must be "hairer", "scipy", '],
  [{ version: 1, runs: [{ maxSteps: 1e7 }] }, 'limit of 5,000,000'],
  [{ version: 1, runs: Array.from({ length: 9 }, () => ({})) }, 'limit of 8 runs'],
])('%j is refused', (scene, message) => {
  expect(() => solve(scene)).toThrow(InputError);
  expect(() => solve(scene)).toThrow(message);
});
