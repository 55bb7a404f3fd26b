import { describe, expect, test } from 'vitest';
import { solve } from '../../../api/solve.ts';
import { methodById, METHODS } from '../../../catalog/methods.ts';
import { resolveRun } from '../../../scene/resolve.ts';
import { problems } from '../../../testing/correction.data.json';
import { ROBERTSON, ROBERTSON_END, rowsOf } from '../../../testing/runs.ts';
import { runToEnd } from '../run.ts';
import { Unsuited } from '../unsuited.ts';
import { degreesOf } from './pairing.ts';
import { estimateAt } from './technique.ts';

const DOPRI = 'dormand-prince-5-4';
const TECHNIQUES = ['correction', 'zadunaisky', 'richardson'];
const WAVE = "y' = y cos(t)\ny(0) = 1\nt = 0..5";
const estimator = (name) => `vieira-estimator-${name}`;
const go = (equations, run) => runToEnd(resolveRun(equations, { scheme: 'correction', ...run }));
const ratioOf = ({ y, errorEstimate }, truth, i = 0) => errorEstimate[i] / (y[i] - truth);
const ratioOn = (number, run) =>
  ratioOf(go(problems[number].equations, run).summary, problems[number].yEnd[0]);

test.each([
  [estimator('3-s5'), [6, 5]],
  [estimator('4-s7'), [6, 5]],
  [estimator('5-s8'), [7, 6]],
  ['rk4', [4, 3]],
  [DOPRI, [5, 4]],
  ['butcher-6', [6, 5]],
])('the degrees of %s', (id, degrees) => expect(degreesOf(methodById(id))).toEqual(degrees));

// Each g was measured in 40 digits.
test.each([
  ['euler', 'rk4', 3],
  ['heun', estimator('3-s5'), 4],
  ['bogacki-shampine-3-2', estimator('3-s5'), 5],
  ['rk4', DOPRI, 5],
  ['rk4', 'rk4', 4],
  [DOPRI, estimator('3-s5'), 6],
  [DOPRI, DOPRI, 5],
  [DOPRI, 'rk4', 4],
  [DOPRI, estimator('5-s8'), 5, 'cubic'],
  ['vieira-block-3-2-s6', estimator('3-s6'), 5],
  ['vieira-block-4-3-s8', estimator('4-s7'), 6],
  // The rule gives a lower bound. Here the estimate is exactly 0, so the difference is the error, of order 5.
  ['vieira-block-4-3-s8', 'rk4', 4],
  ['vieira-block-5-4-s9', estimator('5-s8'), 7],
  ['vieira-block-5-3-s9', estimator('5-s8'), 7],
  ['vieira-block-6-5-s12', estimator('5-s8'), 7],
])('%s with %s has g = %i, and a warning if that is too low', (method, integrator, g, curve = 'own') => {
  const { effective, notes } = go(WAVE, {
    method,
    integrator,
    curve,
    technique: 'correction',
    steps: 1,
  }).plan;
  expect(effective.g).toBe(g);
  expect(notes.join().includes('not asymptotically right')).toBe(g <= methodById(method).order);
});

/** On Problem 2 the leading term of their error does not take over before rounding does. */
const TINY_LEADING_TERM = ['bogacki-shampine-5-4', 'cash-block-6-4'];

test.each(METHODS.filter(({ aliasOf }) => !aliasOf))(
  '$id gets a sound estimate by default',
  ({ id, order }) => {
    const ratio = TINY_LEADING_TERM.includes(id)
      ? ratioOn(7, { method: id, steps: 10 })
      : ratioOn(2, { method: id, steps: order > 6 ? 20 : order > 4 ? 80 : 200 });
    expect(Math.abs(ratio - 1)).toBeLessThan(0.2);
  },
);

test('a stiff run with an implicit method gets one too', () => {
  const { summary, plan } = go(ROBERTSON, { method: 'sdirk-4-3', rtol: 1e-5, atol: 1e-12 });
  expect(plan.effective.technique).toBe('richardson');
  expect(Math.abs(ratioOf(summary, ROBERTSON_END[0]) - 1)).toBeLessThan(0.2);
});

test.each([{ rtol: 1e-7 }, { atol: 1e-7 }, { rtol: 1e-7, atol: 1e-9 }])(
  'solve works with %o',
  (tolerances) => {
    const [result] = solve({
      version: 1,
      problem: 'unstable-sine',
      runs: [{ scheme: 'correction', ...tolerances }],
    }).runs;
    expect(ratioOf(result, Math.sin(20))).toBeCloseTo(1, 0);
  },
);

describe.each(TECHNIQUES)('%s', (technique) => {
  const runs = [
    { scheme: 'fixed', method: 'rk4', h: 0.3 },
    { scheme: 'fixed', method: 'gauss-4', steps: 19 },
    { scheme: 'adaptive', method: DOPRI, rtol: 1e-7 },
    { scheme: 'adaptive', method: 'rk4', rtol: 1e-7, rules: 'scipy' },
    { scheme: 'adaptive', method: DOPRI, rtol: 1e-7, advance: 'bHat', maxSteps: 13 },
  ];
  test.each(runs)('leaves the steps of %o alone, and replays its own numbers', (run) => {
    const { trace, plan } = go(WAVE, { ...run, scheme: 'correction', technique });
    const record = (of) => rowsOf(of).map((row) => [of.t(row), of.err(row), of.y(row, 0)]);
    expect(record(trace)).toEqual(record(go(WAVE, run).trace));
    for (const row of rowsOf(trace).filter((each) => trace.accepted(each))) {
      const [result, corrected] = plan.replay(trace, row).remarks.at(-1).points;
      expect(corrected.y[0]).toBe(result.y[0] - estimateAt(trace, row)[0]);
    }
  });

  test('works backwards in time, and under step doubling', () => {
    const { summary } = go("y' = -y\ny(0) = 1\nt = 0..-5", { technique, method: 'rk4', rtol: 1e-8 });
    expect(Math.abs(ratioOf(summary, Math.exp(5)) - 1)).toBeLessThan(0.1);
  });

  test('follows a run to a terminal event', () => {
    const { summary, trace } = go("y' = y\ny(0) = 1\nt = 0..5\nstop when y = 30", {
      technique,
      method: 'heun',
      h: 0.06,
    });
    expect(trace.marks).toMatchObject([{ kind: 'event', row: trace.rows - 1 }]);
    expect(Math.abs(ratioOf(summary, Math.exp(summary.t)) - 1)).toBeLessThan(0.1);
  });
});

test.each([
  ['correction', 1 + 16 * (6 + 8)],
  ['richardson', 2 + 16 * (6 + 12)],
  ['zadunaisky', 1 + 16 * (6 + 7 + 4)],
])('the cost of %s for Dormand–Prince', (technique, evaluations) => {
  expect(go(WAVE, { technique, steps: 16 }).summary.evaluations).toBe(evaluations);
});

test('says when there is no estimate, or no good one', () => {
  const message = (run, equations = WAVE) => go(equations, run).summary.message;
  expect(message({ technique: 'zadunaisky', steps: 7 })).toContain('a group needs 8 steps');
  expect(message({ technique: 'zadunaisky', steps: 20, nu: 5 })).toContain('needs ν above 5');
  expect(
    message(
      { technique: 'correction', method: 'backward-euler', steps: 100 },
      "y' = -1e6 y\ny(0) = 1\nt = 0..1",
    ),
  ).toContain('is lost at');
  expect(() => go(WAVE, { integrator: 'gauss-4' })).toThrow(Unsuited);
});

test.each([
  ['vieira-block-4-3-s8', '4-s7', [1.0287, 1.0158, 1.008, 1.004]],
  ['vieira-block-5-3-s9', '5-s8', [1.0223, 1.0071, 1.002, 1.0005]],
])('the ratios of %s with %s on Problem 2', (method, name, ratios) => {
  const ours = [20, 40, 80, 160].map((steps) => ratioOn(2, { method, integrator: estimator(name), steps }));
  expect(ours).toEqual(ratios.map((ratio) => expect.closeTo(ratio, 3)));
});
