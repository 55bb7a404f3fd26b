import { expect, test } from 'vitest';
import { resolveRun } from '../../../scene/resolve.ts';
import { rowsOf } from '../../../testing/runs.ts';
import { runToEnd } from '../run.ts';
import { estimateAt } from './technique.ts';

const SWITCHED = "y' = if(t < 1, 1, -2) y cos(t)\ny(0) = 1\nt = 0..3";
const SWITCHED_END = Math.exp(3 * Math.sin(1) - 2 * Math.sin(3));
const ORBIT =
  "x'' = -x/(x^2 + y^2)^1.5\ny'' = -y/(x^2 + y^2)^1.5\nx(0) = 0.3\nx'(0) = 0\ny(0) = 0\ny'(0) = 2.38\nt = 0..20";

const solve = (equations, run) => runToEnd(resolveRun(equations, run));
const attemptsOf = ({ trace }) => [
  rowsOf(trace).map((row) => [trace.t(row), trace.h(row), trace.err(row), trace.vector(row)]),
  trace.marks,
];

test.each([
  { technique: 'correction', method: 'bogacki-shampine-3-2' },
  { technique: 'richardson' },
  { technique: 'richardson', method: 'rk4', rules: 'scipy' },
])('the estimate follows a run that lands on a jump: %o', ({ technique, ...options }) => {
  const run = { rtol: 1e-8, atol: 1e-8, discontinuities: 'land', ...options };
  const followed = solve(SWITCHED, { ...run, scheme: 'correction', technique });
  expect(attemptsOf(followed)).toEqual(attemptsOf(solve(SWITCHED, { ...run, scheme: 'adaptive' })));
  const { summary, trace, plan } = followed;
  expect(summary.errorEstimate[0] / (summary.y[0] - SWITCHED_END)).toBeCloseTo(1, 1);
  const jump = trace.nodeAfter(1);
  for (const row of [trace.rowOfNode(jump), trace.rowOfNode(jump + 1)]) {
    const [, corrected] = plan.replay(trace, row).remarks.at(-1).points;
    expect(corrected.y[0]).toBe(trace.y(row, 0) - estimateAt(trace, row)[0]);
  }
});

test('Zadunaisky’s technique is refused across a jump', () => {
  const run = { scheme: 'correction', technique: 'zadunaisky', discontinuities: 'land' };
  expect(() => solve(SWITCHED, run)).toThrow('cannot follow a jump');
});

test('the estimate follows the block code, abandoned blocks and all', () => {
  const run = { method: 'vieira-block-6-5-s12', rtol: 1e-12, atol: 1e-3 };
  const followed = solve(ORBIT, { ...run, scheme: 'correction', control: 'block' });
  expect(followed.trace.marks.length).toBeGreaterThan(0);
  expect(attemptsOf(followed)).toEqual(attemptsOf(solve(ORBIT, { ...run, scheme: 'block' })));
});
