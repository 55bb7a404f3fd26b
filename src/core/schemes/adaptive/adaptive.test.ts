import { describe, expect, it } from 'vitest';
import { methodById } from '../../../catalog/methods.ts';
import classics from '../../../testing/classic-runs.data.json';
import {
  expectClose,
  ROBERTSON,
  ROBERTSON_END,
  rowsOf,
  run,
  STIFF_VAN_DER_POL,
  STIFF_VAN_DER_POL_END,
  valueAt,
} from '../../../testing/runs.ts';
import { readProblem } from '../../expression/read-problem.ts';

const DOPRI = 'dormand-prince-5-4';
const OSCILLATOR = "y'' = -y\ny(0) = 0\ny'(0) = 1\nt = 0..10";

describe.each(['hairer', 'scipy'])('under the rules of %s', (rules) => {
  const solve = (problem, options = {}, method = DOPRI) =>
    run(problem, method, 'adaptive', { rules, ...options });

  it('stops at once if f is not finite at the start', () => {
    const { summary } = solve("y' = 1/t\ny(0) = 1\nt = 0..1");
    expect(summary).toMatchObject({ status: 'failed', steps: 0, evaluations: 1 });
    expect(summary.message).toMatch(/f is not finite at the start, t = 0/);
  });

  it('rejects a trial that meets NaN, and goes on', () => {
    const text = "y' = y + 0*sqrt(20 - y)\ny(0) = 1\nt = 0..log(19.9)";
    const { summary, trace } = solve(text, { rtol: 1e-4, atol: 1e-4 });
    const row = rowsOf(trace).find((each) => Number.isNaN(trace.err(each)));
    expect(trace.accepted(row)).toBe(false);
    expect(trace.h(row + 1) / trace.h(row)).toBeCloseTo(0.2, 12);
    expectClose(summary.y, [19.9], 1e-3);
  });

  it('never evaluates f past the end', () => {
    const problem = readProblem("y' = 2y\ny(0) = 1\nt = 0..1e-4");
    const times = [];
    solve({ ...problem, f: (t, y, out) => (times.push(t), problem.f(t, y, out)) });
    expect(Math.max(...times)).toBe(1e-4);
  });

  it.each([DOPRI, 'dop853', 'rk4'])('grows h by the largest factor when %s sees no error', (method) => {
    const { trace, summary, plan } = solve("y' = 0\ny(0) = 1\nt = 0..100", {}, method);
    expect(trace.h(3) / trace.h(2)).toBeCloseTo(plan.effective.facMax, 12);
    expect(summary).toMatchObject({ status: 'ok', y: [1], rejected: 0 });
  });

  it.each([
    ["y' = y^2\ny(0) = 1\nt = 0..2", DOPRI, /blows up near t = (1|0.9999)/],
    ["y' = y^2\ny(0) = 1\nt = 0..2", 'radau-iia-5', /blows up near t = (1|0.9999)/],
    ["y' = sqrt(1 - t)\ny(0) = 0\nt = 0..2", DOPRI, /t = 1: f is not a number/],
  ])('keeps the steps of %s with %s and names the cause', (text, method, message) => {
    const { summary } = solve(text, {}, method);
    expect(summary.status).toBe('failed');
    expect(summary.message).toMatch(message);
    expect(summary.t).toBeCloseTo(1, 3);
    expect(summary.steps).toBeGreaterThan(10);
  });

  it.each([
    [{ rtol: 1e-30, atol: 1e-30 }, /rtol was raised from 10⁻³⁰/, 1e-12],
    [{ rtol: 0, atol: 0 }, /rtol was raised from 0/, 1e-12],
    [{ rtol: 0, atol: 1e-8 }, /only atol counts/, 1e-7],
    [{ rtol: 0 }, /only atol counts/, 1e-5],
    [{ rtol: 1e-8, atol: 0 }, /atol = 0/, 1e-7],
    [{ rtol: 1e-8, atol: 1e-320 }, /^$/, 1e-7],
  ])('works with %o', (options, message, accuracy) => {
    const { summary } = solve(OSCILLATOR, options);
    expect(summary.message ?? '').toMatch(message);
    expectClose(summary.y, [Math.sin(10), Math.cos(10)], accuracy);
  });

  it('steps over a pulse, unless the largest step forbids it', () => {
    const text = "y' = -y + 20*[1 < t < 1.05]\ny(0) = 1\nt = 0..2";
    expectClose(solve(text, { rtol: 1e-3 }).summary.y, [0.1354], 1e-3);
    expectClose(solve(text, { rtol: 1e-9, atol: 1e-9, maxStep: 0.04 }).summary.y, [0.5125669], 1e-6);
  });

  it('runs backwards, far from t = 0, and over an empty interval', () => {
    expectClose(solve("y' = y\ny(1) = e\nt = 1..0", { rtol: 1e-9, atol: 1e-9 }).summary.y, [1], 1e-8);
    expectClose(solve("y' = 1\ny(1e12) = 0\nt = 1e12..2e12").summary.y, [1e12], 1e-12);
    expect(solve("y' = y\ny(0) = 3\nt = 0..0").summary).toMatchObject({
      status: 'ok',
      y: [3],
      evaluations: 0,
    });
  });
});

it('reuses a last stage only if it is f at the accepted result', () => {
  const cost = (method, advance) =>
    run(OSCILLATOR, method, 'adaptive', { rtol: 1e-3, firstStep: 5, advance }).summary;
  const [heun, dopri, lower] = [cost('heun-euler-2-1', 'b'), cost(DOPRI, 'b'), cost(DOPRI, 'bHat')];
  expect(Math.min(heun.rejected, dopri.rejected, lower.rejected)).toBeGreaterThan(0);
  expect(heun.evaluations).toBe(2 * heun.steps + heun.rejected);
  expect(dopri.evaluations).toBe(1 + 6 * (dopri.steps + dopri.rejected));
  expect(lower.evaluations).toBe(7 * lower.steps + 6 * lower.rejected);
});

it.each([{}, { perUnitStep: true }])('gives a method of order 0 finite exponents, with %o', (options) => {
  const method = { ...methodById('euler'), b: [0.5], order: 0 };
  const { summary, plan } = run("y' = -y\ny(0) = 1\nt = 0..1", method, 'adaptive', {
    rtol: 1e-3,
    ...options,
  });
  expect(plan.effective.alpha).toBe(1);
  expect(summary.message).toMatch(/do not sum to 1/);
  expectClose(summary.y, [Math.exp(-0.5)], 0.02);
});

it('refuses what cannot work, and says what would', () => {
  expect(() => run(OSCILLATOR, 'rk4', 'adaptive', { estimate: 'embedded' })).toThrow(/Use step doubling/);
  expect(() => run(OSCILLATOR, DOPRI, 'adaptive', { beta: 0.5 })).toThrow(/keep β below 0.267/);
});

describe('stiffness', () => {
  const METHODS = [
    DOPRI,
    'dop853',
    'bogacki-shampine-3-2',
    'cash-karp-5-4',
    'fehlberg-4-5',
    'heun-euler-2-1',
    'tsitouras-5-4',
    'fehlberg-7-8',
    'rk4',
  ];
  const SYSTEM = "u' = v\nv' = -1000 u - 1001 v\nu(0) = 1\nv(0) = 0\nt = 0..2";

  it.each(METHODS)('%s says once that stability limits the step', (method) => {
    const { summary, trace } = run(SYSTEM, method, 'adaptive', { rtol: 1e-3 });
    expect(summary.status).toBe('ok');
    expect(summary.message).toMatch(/stability limits the step/);
    expect(trace.marks.map(({ kind }) => kind)).toEqual(['stiff']);
  });

  it.each(METHODS)('%s raises no alarm on an orbit', (method) => {
    for (const problem of ['arenstorf', 'kepler-0.6', 'pendulum'])
      expect(run(classics.problems[problem], method, 'adaptive', { rtol: 1e-4 }).trace.marks).toEqual([]);
  });

  it('holds hλ on the edge of the stability region', () => {
    const { trace } = run(SYSTEM, DOPRI, 'adaptive', { rtol: 1e-3 });
    expect(1000 * trace.h(trace.rows - 5)).toBeCloseTo(3.3066, 1);
  });

  it.each([
    ['Robertson', ROBERTSON, ROBERTSON_END, 1e-12],
    ['van der Pol', STIFF_VAN_DER_POL, STIFF_VAN_DER_POL_END, 1e-6],
  ])('Radau IIA solves %s in few steps', (_, text, end, atol) => {
    for (const options of [{ rtol: 1e-6 }, { rtol: 1e-6, atol }]) {
      const { summary } = run(text, 'radau-iia-5', 'adaptive', options);
      expect(summary.status).toBe('ok');
      expect(summary.steps + summary.rejected).toBeLessThan(2000);
      expectClose(summary.y, end, 1e-4);
    }
  });

  it.each(['radau-iia-5', 'sdirk-4-3', 'tr-bdf2'])(
    'the interpolant of %s stays close on a stiff problem',
    (method) => {
      const { trace, plan } = run("y' = -1e9 (y - cos(t))\ny(0) = 1\nt = 0..3", method, 'adaptive', {
        rtol: 1e-3,
        maxStep: 0.3,
      });
      for (const row of rowsOf(trace).filter((each) => trace.accepted(each))) {
        const t = trace.t(row) - 0.3 * trace.h(row);
        expectClose(valueAt(plan.interpolant(trace, row), t), [Math.cos(t)], 1e-3);
      }
    },
  );
});
