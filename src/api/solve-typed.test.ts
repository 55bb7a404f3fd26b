import { expect, test } from 'vitest';
import { respelt } from '../testing/tableaux.ts';
import { solve } from './index.ts';

test('DOP853 written out as text finds an event with its own dense output', () => {
  const problem = { equations: "y' = y cos t\ny(0) = 1\nt = 0..8\nstop when y = 2" };
  const method = { tableau: respelt('dop853'), name: 'DOP853, edited' };
  const [run] = solve({ version: 1, problem, runs: [{ method, rtol: 1e-10 }] }).runs;
  expect(run.t).toBeCloseTo(Math.asin(Math.LN2), 8);
});

test('a typed step that no run takes gets a warning', () => {
  const scene = { version: 1, problem: { equations: "y' = -y, y(0) = 1, t = 0..1, h = 0.2" } };
  expect(solve({ ...scene, runs: [{}] }).warnings).toEqual([expect.stringMatching(/^h = 0.2 is not used/)]);
  expect(solve({ ...scene, runs: [{ method: 'rk4' }] })).toMatchObject({
    runs: [{ steps: 5 }],
    warnings: [],
  });
});
