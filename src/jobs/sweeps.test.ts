import { expect, test } from 'vitest';
import { finish } from '../core/base/task.ts';
import { fitSlope, RATIO_SIZE, withStall } from '../core/studies/sweeps/convergence.ts';
import { timeRun } from '../core/studies/sweeps/timing.ts';
import { accuracyLadder, stepLadder } from './ladders.ts';
import { equationsOf, resolveRun } from '../scene/resolve.ts';
import { SWEEPS_JOBS } from './sweeps.ts';

const NONLINEAR = "y' = -2 t y^2, y(0) = 1, t = 0..4\nexact y = 1/(1 + t^2)";
const OSCILLATOR = "x'' = -x, x(0) = 1, x'(0) = 0, t = 0..10\ninvariant E = (x'^2 + x^2)/2";

const pointOf = (equations, run) => finish(SWEEPS_JOBS.sweepPoint({ equations, run }).task);
const driftOf = (equations, run, times) => finish(SWEEPS_JOBS.drift({ equations, run, times }).task);

function slopeOf(equations, run, measure = 'largest', most = 2048) {
  const rungs = stepLadder({ equations, run }).rungs.filter(({ steps }) => steps <= most);
  const points = rungs.map((rung) => pointOf(equations, rung));
  const readings = withStall(
    points.map((point) => point[measure]),
    measure === 'ratio' ? 0 : points[0].size,
  );
  const sweep = points.map(({ accuracy }, i) => ({ h: accuracy.h, reading: readings[i] }));
  const size = Math.max(...points.map((point) => point.size));
  return (measure === 'ratio' ? fitSlope(sweep, RATIO_SIZE) : fitSlope(sweep, size, points[0].accuracy.order))
    ?.slope;
}

test.each([
  ['arenstorf', 'heun'],
  ['arenstorf', 'euler'],
  ['lotka-volterra', 'dormand-prince-5-4'],
  ['lotka-volterra', 'tsitouras-5-4'],
  ['kepler', 'dop853'],
  ['kepler', 'verner-9-8'],
])('%s with %s never gets to the asymptotic range, and has no slope', (problem, method) => {
  for (const measure of ['largest', 'end'])
    expect(slopeOf(equationsOf(problem), { method }, measure, Infinity)).toBeUndefined();
});

const STIFF = "y' = -1e6 (y - sin t) + cos t, y(0) = 0, t = 0..2\nexact y = sin t";
test.each([
  ['a root in f', "y' = sqrt(t), y(0) = 0, t = 0..1\nexact y = 2/3 t^1.5", 'rk4', 1.5],
  ['Simpson’s rule', "y' = cos t, y(0) = 0, t = 0..5\nexact y = sin t", 'kutta-3', 4],
  ['stage order 3', STIFF, 'radau-iia-5', 3],
  ['stage order 1', STIFF, 'sdirk-4-3', 1],
])('a slope that truly is not the order shows: %s', (_, equations, method, slope) => {
  expect(slopeOf(equations, { method }, 'largest', Infinity)).toBeCloseTo(slope, 1);
});

test.each([
  [{ method: 'euler' }, 1],
  [{ method: { tableau: '0 |\n2/3 | 2/3\n---\n| 1/4 3/4' } }, 2],
  [{ method: 'bogacki-shampine-3-2', rtol: 1e-3 }, 3],
  [{ method: 'rk4', h: 0.3 }, 4],
  [{ method: 'fehlberg-4-5', embedding: 'embedded' }, 5],
  [{ method: 'gauss-6' }, 6],
])('%j converges at order %i', (run, order) => {
  expect(Math.abs(slopeOf(NONLINEAR, run) - order)).toBeLessThan(0.2);
});

test.each([
  ['vieira-block-4-3-s8', 'vieira-estimator-4-s7', 1],
  ['vieira-block-5-3-s9', 'vieira-estimator-5-s8', 2],
])('with %s and %s the ratio nears 1 at order %i', (method, integrator, order) => {
  const equations = equationsOf('detest-a2').replace('0..20', '0..10');
  const run = { scheme: 'correction', technique: 'correction', method, integrator, rtol: 1e-6 };
  expect(Math.abs(slopeOf(equations, run, 'ratio') - order)).toBeLessThan(0.25);
});

test('Euler’s error on y′ = y is e − (1 + 1/N)^N, for N evaluations', () => {
  const point = pointOf("y' = y, y(0) = 1, t = 0..1", { method: 'euler', steps: 16 });
  expect(point.end.value).toBeCloseTo(Math.E - (17 / 16) ** 16, 11);
  expect(point.evaluations).toBe(16);
});

test('rounding gets no slope, and an error below the reference’s own gets no value', () => {
  expect(slopeOf("y' = 3 t^2, y(0) = 0, t = 0..1\nexact y = t^3", { method: 'rk4' })).toBeUndefined();
  const { end } = pointOf(equationsOf('van-der-pol'), { method: 'dop853', steps: 8192 });
  expect(end).toEqual({ kind: 'unresolved', floor: expect.any(Number) });
  expect(pointOf(equationsOf('lorenz').replace(/t = 0\.\.\d+/, 't = 0..60'), { steps: 8192 }).end.kind).toBe(
    'gap',
  );
});

test('an error that stalls far above ε is rounding all the same', () => {
  const readings = [1e-6, 1e-8, 1e-10, 3e-12, 1e-12, 4e-12].map((value) => ({ kind: 'measured', value }));
  expect(
    withStall(readings, 1)
      .map(({ kind }) => kind[0])
      .join(''),
  ).toBe('mmmrrr');
});

test('a run that fails is a gap with its reason', () => {
  const { largest } = pointOf("y' = -1e6 y, y(0) = 1, t = 0..1", { method: 'rk4', steps: 64 });
  expect(largest).toEqual({ kind: 'gap', reason: expect.stringMatching(/overflow/) });
});

test('ladders keep the proportion of the tolerances, and say why they cannot be climbed', () => {
  const { rungs } = accuracyLadder({ equations: NONLINEAR, run: { rtol: 1e-3, atol: 1e-5 } });
  expect(rungs[5]).toMatchObject({ rtol: 1e-6, atol: 1e-8 });
  expect(stepLadder({ equations: NONLINEAR, run: { scheme: 'quench' } }).refusal).toMatch(/own steps/);
});

test('a run is timed by its mean over repeats', () => {
  let clock = 0;
  const setup = resolveRun(NONLINEAR, { method: 'euler', steps: 4 });
  const f = (t, y, out) => {
    clock += 0.5;
    setup.problem.f(t, y, out);
  };
  expect(finish(timeRun({ ...setup, problem: { ...setup.problem, f } }, () => clock))).toBe(0.002);
});

test('Euler’s energy on the oscillator grows by 1 + h² a step', () => {
  const [{ t, change }] = driftOf(OSCILLATOR, { method: 'euler', steps: 1000 }, 100).curves;
  expect(t.at(-1)).toBe(1000);
  expect(t.length).toBeLessThan(3000);
  const misses = t.map((time, i) => Math.abs((1 + 2 * change[i]) / 1.0001 ** Math.round(time / 0.01) - 1));
  expect(Math.max(...misses)).toBeLessThan(5e-10);
});

test('drift notices a quantity that is invariant only within the problem’s own interval', () => {
  const run = { method: 'rk4', h: 0.1 };
  const pushed = OSCILLATOR.replace('-x,', '-x + [t > 15],');
  expect(driftOf(pushed, run, 1).curves[0].unkeptAt).toBeUndefined();
  expect(driftOf(pushed, run, 10).curves[0].unkeptAt).toBeCloseTo(15.1, 0);
  expect(driftOf(OSCILLATOR, run, 10).curves[0].unkeptAt).toBeUndefined();
});

test('Gauss keeps a quadratic invariant, and thinning keeps a spike of one node', () => {
  const equations = `${OSCILLATOR}\ninvariant S = exp(-1e6 (t - 432.1)^2)`;
  const [energy] = driftOf(OSCILLATOR, { method: 'gauss-4', h: 0.5 }, 100).curves;
  expect(Math.max(...energy.change.map(Math.abs))).toBeLessThan(1e-12);
  const [, spike] = driftOf(equations, { method: 'heun', h: 0.01 }, 100).curves;
  expect(Math.max(...spike.change)).toBeCloseTo(1, 9);
});
