import { expect, test } from 'vitest';
import { methodById } from '../../../catalog/methods.ts';
import { expectFigures, replayedTitles, runScene } from '../../../testing/global-control.ts';
import { run as runWith } from '../../../testing/runs.ts';
import CASES from '../../../testing/taylor-lagrange.data.json';
import { tryReading } from '../../base/input-error.ts';
import { taylorFigures } from './figures.ts';
import { meanValueAt } from './mean-value.ts';
import { remainderOf } from './remainder.ts';
import { readState } from './state.ts';

const controlled = (equations, run = {}) => runScene(equations, { scheme: 'taylor-lagrange', ...run });
const scalar = (f, y0, end) => `y' = ${f}\ny(0) = ${y0}\nx = 0..${end}`;
const FOLD = scalar('y + 2 sin(y)', 1, 3);

function truthOf(problem) {
  if (problem.exact) return problem.exact;
  const { trace, plan } = runWith(problem, 'dop853', 'fixed', { steps: 1000 });
  return (t, out) => plan.interpolant(trace, trace.nodeAfter(t))(t, out);
}

// The targets come from an independent program, whose counts are those of Prentice 2023, Tables 2 to 4, 7 and 8.
test.each(CASES.filter(({ status }) => status && status !== 'equilibrium' && status !== 'flat'))(
  '$id',
  (target) => {
    const { problem, trace, summary } = controlled(target.equations, target.run);
    expect(summary.status).toBe(target.status === 'done' ? 'ok' : 'failed');
    const figures = target.status === 'done' && taylorFigures(problem, trace, truthOf(problem));
    expectFigures({ ...figures, xLast: summary.t, yLast: summary.y }, target);
  },
);

test.each(CASES.filter(({ status }) => status === 'equilibrium' || status === 'flat'))('$id', (target) => {
  const { problem, trace, summary } = controlled(target.equations, target.run);
  expect(trace.marks).toMatchObject([{ kind: target.status, t: target.targets.xLast[0] }]);
  expect(summary).toMatchObject({
    status: 'ok',
    t: problem.tEnd,
    y: [expect.closeTo(target.status === 'flat' ? 2 : 1, 13)],
  });
  expect(summary.message).toMatch(target.status === 'flat' ? /no remainder/ : /starts at an equilibrium/);
});

test.each(CASES.filter(({ targets }) => targets?.mu1))('$id', (target) => {
  const { problem, trace } = controlled(target.equations);
  const { mu } = readState(problem, trace, 1);
  const gMu = remainderOf(problem, methodById('dop853')).gMu(problem.y0[0], trace.h(1), mu);
  expectFigures({ mu1: mu, gMu }, target);
});

test.each(CASES.filter(({ nodes }) => nodes))('$id, node by node', ({ equations, run, nodes, within }) => {
  const { problem, trace, plan } = controlled(equations, run);
  nodes.forEach((node, row) => {
    const { mu, taylorValue: yT, taylorError } = readState(problem, trace, row);
    const euler = row > 0 ? plan.replay(trace, row).passes[0].result[0] : NaN;
    const found = {
      x: trace.t(row),
      y: trace.y(row, 0),
      mu,
      yT,
      eulerEstimate: Math.abs(yT - euler) / yT,
      taylorEstimate: taylorError,
      quenched: Number(trace.marks.some((mark) => mark.row === row)),
    };
    const targets = Object.entries(node).map(([name, value]) => [name, [Number(value), within[name]]]);
    expectFigures(found, { targets: Object.fromEntries(targets) });
  });
});

test('a replay gives the numbers of the run, and tells of each reboot', () => {
  const titles = replayedTitles(controlled(FOLD, { rtol: 1e-4 }));
  const count = (title) => titles.filter((other) => other === title).length;
  expect(['Reboot', 'Start', 'Quench', 'Primary control'].map(count)).toEqual([3, 4, 111, 1408]);
});

test.each([
  [FOLD, { rtol: 1e-4, reboots: false }, /x = 1.801.*f′\(μ\) = 0. Turn on reboots/],
  [scalar('1 + 1e-12 y', 0, 10), { rtol: 1e-4 }, /hardly depends on y/],
  [scalar('y^2', 1, 2), { maxSteps: 15_000 }, /near x = (1|0.99\d*):.*singular/],
  [scalar('-sqrt(y)', 1, 3), {}, /near x = (2|1.99\d*):.*singular/],
  [scalar('sqrt(1 - y^2)', 0, 3), {}, /x = 1.57.*(singular|equilibrium)/],
  [scalar('-1000 y', 1, 1), { rtol: 1e-4 }, /holds the step down.*secondary control/],
  [scalar('-y', 1, 1e4), { maxSteps: 500 }, /limit of 500.*largest step allowed, 0.1/],
  [scalar('y', 1, 0.1), { rtol: 1e-13 }, /raised from 10⁻¹³ to 10⁻¹⁰/],
])('where it breaks, it says why: %s', (equations, run, message) => {
  expect(controlled(equations, run).summary.message).toMatch(message);
});

test.each([
  ["y'' = -y\ny(0) = 1\ny'(0) = 0\nx = 0..1", {}, /vectors/],
  [scalar('x y', 1, 1), {}, /depends on y only/],
  [scalar('y', 1, 1), { method: 'rk4' }, /remainder term of Euler/],
])('what it cannot do, it refuses with an offer that works: %s', (equations, run, reason) => {
  const { error } = tryReading(() => controlled(equations, run));
  expect(error.message).toMatch(reason);
  expect(controlled(equations, { ...run, ...error.offers[0].run }).summary.status).toBe('ok');
});

test.each([
  ['backwards', scalar('-y', 2, -3), 2 * Math.exp(3)],
  ['out of a flat stretch', scalar('max(1, y)', 0, 3), Math.exp(2)],
])('it keeps to the larger tolerance %s', (_, equations, end) => {
  const { summary } = controlled(equations, { rtol: 1e-9, atol: 1e-3 });
  expect(summary.status).toBe('ok');
  expect(Math.abs(summary.y[0] / end - 1)).toBeLessThan(1e-3);
  expect(summary.steps).toBeLessThan(200);
});

test('for y′ = y the tangent is where exp(ξ) = (exp(x) − 1)/x', () => {
  const { problem, trace } = controlled(scalar('y', 1, 2));
  const { xi, slope } = meanValueAt(problem, trace, trace.rows - 1);
  expect(slope).toBeCloseTo(Math.expm1(2) / 2, 7);
  expect(xi).toBeCloseTo(Math.log(Math.expm1(2) / 2), 5);
});
