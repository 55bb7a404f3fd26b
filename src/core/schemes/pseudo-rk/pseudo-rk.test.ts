import { expect, test } from 'vitest';
import { expectClose, rowsOf, run, setupOf, valueAt } from '../../../testing/runs.ts';
import { complex } from '../../linalg/complex.ts';
import { finish } from '../../base/task.ts';
import { rootsAt } from '../../stability/root-condition.ts';
import { stabilityTrail } from '../../studies/stability/run-stability.ts';
import { runToEnd } from '../run.ts';
import { Unsuited } from '../unsuited.ts';
import { RECURRENCES } from './theory.ts';

const STARTER = 'dormand-prince-5-4';
const GROWTH = "y' = y cos(t)\ny(0) = 1\nt = 0..8";
const pseudo = (problem, options = {}, starter = STARTER) => run(problem, starter, 'pseudo-rk', options);

test.each([{}, { rtol: 1e-6 }, { atol: 1e-6 }, { rtol: 1e-6, atol: 1e-9 }])(
  'is sound with %o',
  (tolerances) => {
    for (const starter of [STARTER, 'rk4', 'radau-iia-5'])
      for (const end of [8, -8]) {
        const { summary } = pseudo(GROWTH.replace('8', `${end}`), tolerances, starter);
        expect(summary.status).toBe('ok');
        expectClose(summary.y, Math.exp(Math.sin(end)), 2e-5);
      }
  },
);

test('replays the run’s own numbers, and a retry keeps its stages', () => {
  const { trace, plan, summary } = pseudo(GROWTH, { atol: 1e-5, firstStep: 2 });
  expect(summary.rejected).toBeGreaterThan(5);
  for (const row of rowsOf(trace)) {
    const { result, estimate } = plan.replay(trace, row);
    expect([result, estimate.err]).toEqual([trace.vector(row), trace.err(row)]);
  }
  const stagesOf = (row) => plan.replay(trace, row).passes[0].stages;
  const retries = rowsOf(trace).filter((row) =>
    plan.replay(trace, row).passes[0].rows.every(({ free }) => free),
  );
  expect(retries.length).toBeGreaterThan(5);
  for (const row of retries) expect(stagesOf(row)).toEqual(stagesOf(row - 1));
});

test('dense output follows the solution, and finds an event', () => {
  const { trace, plan } = pseudo(GROWTH, { h: 1 / 32 });
  for (const row of rowsOf(trace)) {
    const t = trace.t(row) - 0.01;
    expectClose(valueAt(plan.interpolant(trace, row), t), Math.exp(Math.sin(t)), 1e-8);
  }
  expectClose(pseudo(`${GROWTH}\nstop when y = 2`, { atol: 1e-10 }).summary.t, Math.asin(Math.LN2), 1e-8);
});

test('says what stopped it, or what it lacks', () => {
  expect(pseudo("y' = sqrt(1 - t)\ny(0) = 0\nt = 0..2").summary.message).toContain('not a number');
  expect(pseudo(GROWTH, { atol: 1e-12, minStep: 0.1 }).summary.message).toContain('missed the tolerance');
  expect(() => pseudo(GROWTH, { start: 'exact' })).toThrow(Unsuited);
});

test('hλ belongs to the previous step, even where the last is cut short', () => {
  const trail = finish(
    stabilityTrail(setupOf("y' = -y\ny(0) = 1\nt = 0..1", STARTER, 'pseudo-rk', { h: 0.4 })),
  );
  expectClose(
    trail.points.map(({ re }) => re),
    [-0.4, -0.4, -0.4],
    1e-15,
  );
  expectClose(trail.limit, 0.83038153687, 1e-9);
});

test('tells the parasitic root from the principal one', () => {
  const { principal, parasitic } = rootsAt(RECURRENCES[5], complex(0));
  expectClose([principal.re, parasitic[0].re], [1, 32235 / 107269], 1e-14);
});

test('is a method of its own family, which the scheme of equal steps runs like any other', () => {
  const setup = setupOf("y' = y cos t, y(0) = 1, t = 0..4", 'heun', 'pseudo-rk', { h: 0.1 });
  expect(setup.method).toMatchObject({ name: 'Pseudo RK 5(4)', order: 5, starter: { name: 'Heun' } });
  const plain = runToEnd({ ...setupOf(setup.problem, 'heun', 'fixed', { h: 0.1 }), method: setup.method });
  expect(plain.summary).toEqual(runToEnd(setup).summary);
  expect(plain.plan.accuracy).toEqual({ kind: 'step', h: 0.1, order: 3 });
});
