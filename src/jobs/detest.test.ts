import { expect, test } from 'vitest';
import { finish } from '../core/base/task.ts';
import { runToEnd } from '../core/schemes/run.ts';
import { equationsOf, resolveRun } from '../scene/resolve.ts';
import { atTolerance, DETEST_JOBS, entrantOf } from './detest.ts';

const sweep = (run, letter, depth) =>
  finish(DETEST_JOBS.detest({ run: entrantOf(run).run, letter, depth }).task);

test('the errors on y′ = −y are those that the exponential gives', () => {
  const run = { method: 'dormand-prince-5-4', scheme: 'adaptive' };
  for (const { tolerance, localError, globalError } of sweep(run, 'A', 9)[0]) {
    const { trace } = runToEnd(resolveRun(equationsOf('detest-a1'), atTolerance(run, tolerance)));
    const nodes = Array.from({ length: trace.nodes }, (_, i) => trace.rowOfNode(i));
    const errorFrom = (start, row) =>
      Math.abs(trace.y(row, 0) - trace.y(start, 0) * Math.exp(trace.t(start) - trace.t(row))) / tolerance;
    expect(localError).toBeCloseTo(Math.max(...nodes.slice(1).map((row, i) => errorFrom(nodes[i], row))), 3);
    expect(globalError / tolerance).toBeCloseTo(Math.max(...nodes.map((row) => errorFrom(0, row))), 4);
  }
});

test('a fixed-step run enters adaptively, and a run’s own accuracy plays no part', () => {
  expect(entrantOf({ method: 'rk4', h: 0.1 })).toEqual({
    run: { scheme: 'adaptive', method: 'rk4' },
    adapted: true,
  });
  expect(entrantOf({ method: 'rk4', rtol: 1e-3, maxStep: 0.1, safety: 0.8 })).toEqual({
    run: { scheme: 'adaptive', method: 'rk4', safety: 0.8 },
    adapted: false,
  });
});

test('a typed Euler method leaves gaps at tight tolerances, and the sweep goes on', () => {
  const report = sweep({ method: { tableau: '0 |\n--+--\n  | 1' }, h: 0.1 }, 'A', 9);
  expect(report).toHaveLength(5);
  for (const outcomes of report) {
    expect(outcomes[0].calls).toBeGreaterThan(0);
    expect(outcomes.find(({ gap }) => gap).gap).toBe('It needs more than 10,000 attempted steps.');
    expect(outcomes[8]).toHaveProperty('gap');
  }
});

test('a run that strays at the loosest tolerance is still tried at the others', () => {
  const [d1] = sweep({ method: 'dormand-prince-5-4' }, 'D', 3);
  expect(d1.map((outcome) => 'gap' in outcome)).toEqual([true, false, false]);
});
