import { expect, test } from 'vitest';
import { findProblem } from '../../../catalog/problems.ts';
import { expectFigures, replayedTitles, runScene } from '../../../testing/global-control.ts';
import CASES from '../../../testing/quench.data.json';
import { run as runWith, rowsOf } from '../../../testing/runs.ts';
import { quenchFigures } from './figures.ts';

const quenched = (equations, run = {}) => runScene(equations, { scheme: 'quench', ...run });
const SWING = findProblem('wide-swing').equations;
const GROWTH = "y' = y\ny(0) = 1\nt = 0..10\nexact y = exp(t)";

function truthOf(problem) {
  if (problem.exact) return problem.exact;
  const { trace, plan } = runWith(problem, 'dop853', 'fixed', { steps: 10_000 });
  return (t, out) => plan.interpolant(trace, trace.nodeAfter(t))(t, out);
}

/**
 * In `paper-relaxation` rounding decides when the tolerance is raised, and until then the run is that of Case II.
 * Its target was taken with the raise before Case II's worst node, so after a later one Case II's own applies.
 */
const WORST_NODE_OF_CASE_II = 12.53;
function targetFor(target, [firstRelaxed]) {
  if (target.id !== 'paper-relaxation' || firstRelaxed < WORST_NODE_OF_CASE_II) return target;
  const { errorOverTolerance } = CASES.find(({ id }) => id === 'table1-case2-rk34q8').targets;
  return { targets: { ...target.targets, errorOverTolerance } };
}

// The targets come from an independent program for the algorithm of Prentice 2011.
test.each(CASES.filter(({ targets }) => targets))('$id', (target) => {
  const result = quenched(target.equations, target.run);
  const { summary } = result;
  const { quenchedAt, relaxedAt, ...figures } = quenchFigures(result, truthOf(result.problem));
  expect(summary.status).toBe(target.status === 'done' ? 'ok' : 'failed');
  expectFigures(
    {
      ...figures,
      xLast: summary.t,
      yEnd: summary.y,
      steps: summary.steps,
      rejections: summary.rejected,
      quenches: quenchedAt.length,
      relaxations: relaxedAt.length,
      firstRelaxationAt: relaxedAt[0],
    },
    targetFor(target, relaxedAt),
  );
});

test.each(CASES.filter(({ nodes }) => nodes))('$id, node by node', ({ equations, run, nodes, within }) => {
  const { trace } = quenched(equations, run);
  expect(trace.nodes).toBe(nodes.length + 1);
  nodes.forEach(({ x, shown, quenched: marked }, i) => {
    const row = trace.rowOfNode(i + 1);
    expect(Math.abs(trace.t(row) - x)).toBeLessThan(within.x);
    expect(Math.abs(trace.y(row, 0) - shown[0])).toBeLessThan(within.shown);
    expect(trace.marks.some((mark) => mark.row === row)).toBe(marked);
  });
});

test('shared stages are evaluated once', () => {
  const cost = (run) => quenched(GROWTH, { rtol: 1e-4, ...run }).summary.evaluations;
  // One evaluation checks the start. There are 55 steps and one quench.
  expect(cost({ quench: false })).toBe(1 + 55 * 5);
  expect(cost({ referenceEstimate: 'off' })).toBe(1 + 55 * 18 + 5);
});

test.each([
  {},
  { recheck: false, grow: false, firstStep: 0.116 },
  { method: 'bogacki-shampine-3-2', middle: 'dormand-prince-5-4', reference: 'dop853' },
  { method: 'crouzeix-3', middle: 'gauss-4', reference: 'gauss-6' },
])('a replay gives the numbers of the run: %o', (run) => {
  const result = quenched(SWING, run);
  const quenches = replayedTitles(result).filter((title) => title === 'Quench');
  expect(quenches.length).toBeGreaterThan(0);
  expect(quenches.length).toBe(result.trace.marks.length);
});

test.each([{ rtol: 1e-6 }, { atol: 1e-6 }, { method: 'euler', middle: 'heun', rtol: 1e-3 }])(
  'the bound holds backwards in time with %o',
  (run) => {
    const result = quenched("y' = -y cos(t)\ny(0) = 3\nt = 0..-9\nexact y = 3 exp(-sin(t))", run);
    expect(result.summary).toMatchObject({ status: 'ok', t: -9 });
    expect(quenchFigures(result, result.problem.exact).errorOverTolerance[0]).toBeLessThan(1.01);
  },
);

test('at a terminal event the estimate is that of the event', () => {
  const { summary } = quenched("y' = y\ny(0) = 1\nt = 0..10\nstop when y = 100");
  expect(summary.t).toBeCloseTo(Math.log(100), 4);
  expect(summary.errorEstimate[0]).toBeCloseTo(100 - Math.exp(summary.t), 8);
});

test('relaxation is announced, and a replay uses the tolerance of its time', () => {
  const result = quenched(findProblem('lorenz').equations, { rtol: 1e-4 });
  expect(result.summary.message).toMatch(/t = 21.74: accuracy is lost.*From t = 18.53 .* raised to 0.0064/);
  expect(replayedTitles(result).filter((title) => title === 'Rejected')).toHaveLength(
    rowsOf(result.trace).filter((row) => !result.trace.accepted(row)).length,
  );
});

test('pairings that cannot work are explained', () => {
  expect(() => quenched(GROWTH, { method: 'rk4' })).toThrow(/orders must rise.*carried/);
  expect(() => quenched(GROWTH, { reference: 'heun' })).toThrow(/orders must rise.*reference/);
  expect(() => quenched("y' = cos(t)\ny(0) = 0\nt = 0..9", { method: 'kutta-3' })).toThrow(/always be 0/);
  expect(quenched(GROWTH, { method: 'kutta-3' }).summary.message).toMatch(/blind/);
  expect(quenched(GROWTH).summary.message).toBe('Shorter steps confirm the final error estimate.');
});
