import { describe, expect, test } from 'vitest';
import { methodById } from '../../../catalog/methods.ts';
import { resolveRun } from '../../../scene/resolve.ts';
import targets from '../../../testing/gauss-legendre.data.json' with { type: 'json' };
import { expectClose, rowsOf } from '../../../testing/runs.ts';
import { maxDistance } from '../../linalg/vector.ts';
import { spectrumOfAttempt, stabilityOfRun } from '../../studies/stability/run-stability.ts';
import { readSolution } from '../extra-columns.ts';
import { runToEnd } from '../run.ts';
import { gaussLegendreFigures } from './figures.ts';
import { compositeMethod } from './rule.ts';

const PROBLEMS = {
  ivp1: ["y' = 1/(1 + x^2) - 2y^2\ny(0) = 0\nx = 0..5", (x) => [x / (1 + x * x)]],
  ivp2: ["y' = y/4*(1 - y/20)\ny(0) = 1\nx = 0..30", (x) => [20 / (1 + 19 * Math.exp(-x / 4))]],
  swing: ["u' = v, v' = -u\nu(0) = 0, v(0) = 1\nx = 0..10", (x) => [Math.sin(x), Math.cos(x)]],
};
const [IVP1, IVP2] = [PROBLEMS.ivp1[0], PROBLEMS.ivp2[0]];

function solve(equations, options) {
  const setup = resolveRun(equations, { scheme: 'rk-gauss-legendre', ...options });
  return { ...setup, ...runToEnd(setup) };
}

const nodeRows = (trace) => rowsOf(trace).filter((row) => trace.accepted(row));

function expectTargets(figures, wanted) {
  for (const [name, [value, tolerance]] of Object.entries(wanted))
    expect(maxDistance([figures[name]].flat(), [value].flat()), name).toBeLessThanOrEqual(tolerance);
}

test.each(targets.runs)('$id', ({ problem, run, targets: wanted, published = {} }) => {
  const [equations, exact] = PROBLEMS[problem];
  const { trace, summary } = solve(equations, run);
  const errors = (name) =>
    nodeRows(trace).map((row) => maxDistance(readSolution(trace, name, row), exact(trace.t(row))));
  const figures = {
    ...gaussLegendreFigures(trace),
    yEnd: summary.y,
    evaluations: summary.evaluations,
    errEnd: errors('y').at(-1),
    maxErr: Math.max(...errors('y')),
    maxErrCarried: Math.max(...errors('tandem')),
  };
  expectTargets(figures, wanted);
  expect(figures).toMatchObject(published);
  expect(run.mode === 'safe' && figures.maxRatio > 1).toBe(false);
});

test('every node of one run of the paper', () => {
  const { trace } = solve(IVP2, { mode: 'paper', rtol: 1e-4, atol: 1e-10 });
  const nodes = nodeRows(trace).flatMap((row) => [
    trace.t(row),
    trace.y(row, 0),
    readSolution(trace, 'tandem', row)[0],
    trace.err(row),
  ]);
  expect(nodes).toHaveLength(targets.nodes.flat().length);
  expect(maxDistance(nodes, targets.nodes.flat())).toBeLessThanOrEqual(1e-3);
  expect(trace.marks.map(({ kind }) => kind)).not.toContain('quadrature');
});

test.each(targets.composites)('$method with $m points, as one formula', ({ method, m, targets: wanted }) => {
  const run = solve(IVP1, { method, m, steps: 1 });
  const { stages, order } = compositeMethod(methodById(method), m);
  expectTargets({ stages, order, realStabilityInterval: stabilityOfRun(run).advancing.realInterval }, wanted);
  expect(run.plan.accuracy.order).toBe(order);
});

test.each(['dormand-prince-5-4', 'radau-iia-5', 'rk4'])(
  'the stability picture of %s is that of the run',
  (method) => {
    const run = solve("y' = -3y\ny(0) = 1\nt = 0..1", { method, steps: 1 });
    const { advancing, evaluations = run.summary.evaluations } = stabilityOfRun(run);
    const [z] = spectrumOfAttempt(run.problem, run.trace, 2);
    expectClose([z.re, advancing.modulus(z)], [-3, Math.abs(run.summary.y[0])], 1e-12);
    expect(evaluations).toBe(run.summary.evaluations);
  },
);

describe.each([{ steps: 20 }, { rtol: 3e-5, atol: 1e-10 }, { rtol: 1e-6, mode: 'paper' }])(
  'with %o',
  (options) => {
    test('a replay gives the numbers of the run', () => {
      const { trace, plan } = solve(IVP2, options);
      for (const row of rowsOf(trace)) expect(plan.replay(trace, row).result).toEqual(trace.vector(row));
    });

    test('time may run backwards, to an event', () => {
      const { summary } = solve("y' = y\ny(0) = 1\nt = 0..-3\nstop when y = 0.5", options);
      expect(summary.status).toBe('ok');
      expectClose(summary.t, -Math.LN2, 1e-3);
    });

    test('a run stops where f has no value', () => {
      expect(solve("y' = sqrt(1 - t)\ny(0) = 0\nt = 0..2", options).summary.status).toBe('failed');
    });
  },
);

test('the safe rules never look beyond the end', () => {
  const setup = resolveRun(IVP2, { scheme: 'rk-gauss-legendre' });
  const times = [];
  const f = (t, y, out) => {
    times.push(t);
    setup.problem.f(t, y, out);
  };
  runToEnd({ ...setup, problem: { ...setup.problem, f } });
  expect(Math.max(...times)).toBe(30);
});

test('a tandem method of too low an order is refused', () => {
  expect(() => solve(IVP1, { method: 'dop853' })).toThrow(/cannot judge/);
});
