import { expect, test } from 'vitest';
import { rowsOf, run, valueAt } from '../../../testing/runs.ts';
import { readTableau } from '../../methods/runge-kutta/formats/read-tableau.ts';
import { makeMethod } from '../../methods/runge-kutta/method.ts';
import { extraColumn } from '../../stepping/trace/trace.ts';
import { trustPoints } from '../../studies/error/trust.ts';
import { truthOf } from '../../studies/reference/truth.ts';
import { readProblem } from '../../expression/read-problem.ts';
import { Unsuited } from '../unsuited.ts';
import { regionOf } from './regions.ts';

const FEHLBERG = 'fehlberg-4-5';
const PEAK = "y' = -2t y^2\ny(0) = 1\nt = 0..3";
const grids = (problem, method, options = {}) => run(problem, method, 'three-grids', options);
const rTrueOf = ({ summary }, exact) => summary.errorEstimate[0] / (summary.y[0] - exact(summary.t));

test.each([
  [FEHLBERG, {}],
  [FEHLBERG, { atol: 1e-8 }],
  [FEHLBERG, { rtol: 1e-7, advance: 'bHat' }],
  ['dormand-prince-5-4', { rtol: 1e-8 }],
  ['radau-iia-5', { steps: 30 }],
  ['rk4', {}],
])('%s with %o gives an estimate that the paper would call good', (method, options) => {
  const rTrue = rTrueOf(grids(PEAK, method, options), (t) => 1 / (1 + t * t));
  expect(Math.abs(Math.log2(rTrue))).toBeLessThan(1 / 2);
});

test('backwards in time it mirrors the run forwards', () => {
  const [forwards, backwards] = [PEAK, PEAK.replace('0..3', '0..-3')].map(
    (text) => grids(text, FEHLBERG).summary,
  );
  expect(backwards).toEqual({ ...forwards, t: -3 });
});

test('at a terminal event the estimate includes the error of the interpolant', () => {
  const result = grids(`${PEAK}\nstop when y = 0.3`, FEHLBERG, { rtol: 1e-5 });
  expect(result.summary.y[0]).toBeCloseTo(0.3, 12);
  expect(rTrueOf(result, (t) => 1 / (1 + t * t))).toBeCloseTo(1, 1);
});

test.each([FEHLBERG, 'dormand-prince-5-4'])('a replay of %s gives the numbers of the run', (method) => {
  const { trace, plan, summary } = grids("y'' = 3(1 - y^2) y' - y\ny(0) = 2, y'(0) = 0\nt = 0..6", method, {
    rtol: 1e-3,
  });
  expect(summary.rejected).toBeGreaterThan(0);
  for (const row of rowsOf(trace)) {
    const { estimate, remarks } = plan.replay(trace, row);
    expect(estimate.err).toBe(trace.err(row));
    expect(remarks).toHaveLength(trace.accepted(row) ? 4 : 0);
    if (!trace.accepted(row)) continue;
    const stored = [undefined, 'halfSteps', 'wholeSteps'].map((name) =>
      trace.vector(row, extraColumn(trace.layout, name)),
    );
    expect(remarks.at(-1).points.map(({ y }) => y)).toEqual(stored);
    expect(valueAt(plan.interpolant(trace, row), trace.t(row), 2)[0]).toBeCloseTo(trace.y(row, 0), 11);
  }
});

test('no coarse step is longer than the largest step', () => {
  const { trace } = grids(PEAK, FEHLBERG, { rtol: 1e-2, maxStep: 0.07 });
  expect(Math.max(...rowsOf(trace).map((row) => trace.h(row)))).toBe(0.07);
});

test('a tolerance without a pair, and a method of order 0, are refused', () => {
  expect(() => grids(PEAK, 'rk4', { rtol: 1e-4 })).toThrow(Unsuited);
  expect(() => grids(PEAK, makeMethod(readTableau('0 | 0\n--+--\n  | 1/2').tableau, 'Half'))).toThrow(
    /do not sum to 1/,
  );
});

test('it says when a coarser grid is lost, or the solution blows up', () => {
  const { summary } = grids("y' = -50 y\ny(0) = 1\nt = 0..100", 'euler', { h: 0.1 });
  expect(summary).toMatchObject({ status: 'ok', message: expect.stringContaining('no estimate') });
  expect(grids("y' = y^2\ny(0) = 1\nt = 0..2", FEHLBERG).summary.status).toBe('failed');
});

test('an error that is only rounding gives no r_true to use', () => {
  const text = "y' = 2t\ny(0) = 1\nt = 0..1\nexact y = 1 + t^2";
  const points = trustPoints(grids(text, 'rk4', { steps: 4 }).trace, truthOf(readProblem(text)));
  expect(points.map(({ measurable }) => measurable)).toEqual([false, false, false, false]);
});

test('0/0 is neither good nor trusted, and a wrong sign is badly missed', () => {
  expect([regionOf(1, 1), regionOf(1, 1.4), regionOf(NaN, NaN), regionOf(3, 1), regionOf(-1, 1)]).toEqual([
    0, 1, 2, 3, 4,
  ]);
});
