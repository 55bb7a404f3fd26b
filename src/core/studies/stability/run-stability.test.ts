import { expect, test } from 'vitest';
import { resolveRun } from '../../../scene/resolve.ts';
import { complex } from '../../linalg/complex.ts';
import { finish } from '../../base/task.ts';
import { planRun, runToEnd } from '../../schemes/run.ts';
import { findRegions, isPastLimit, stabilityOfRun, stabilityTrail } from './run-stability.ts';

const DECAY = "y' = -2 y\ny(0) = 1\nt = 0..1";
const adaptive = { scheme: 'adaptive', rtol: 0.5, firstStep: 0.25, maxStep: 0.25 };

test.each([
  { method: 'rk4', scheme: 'fixed', h: 0.25 },
  { method: 'rk4', ...adaptive },
  { method: 'dormand-prince-5-4', ...adaptive },
  { method: 'dormand-prince-5-4', ...adaptive, advance: 'bHat' },
  { method: 'bogacki-shampine-3-2', ...adaptive, estimate: 'doubling' },
])('the factor and the cost are those of the run itself: %o', (run) => {
  const setup = resolveRun(DECAY, run);
  const { trace, plan, summary } = runToEnd(setup);
  const { advancing, evaluations } = stabilityOfRun({ method: setup.method, plan });
  expect(advancing.R.at(complex(-0.5)).re).toBeCloseTo(trace.y(1, 0), 14);
  expect(evaluations).toBe(Math.floor(summary.evaluations / summary.steps));
});

const trailOf = (equations, h) =>
  finish(stabilityTrail(resolveRun(equations, { method: 'euler', scheme: 'fixed', h })));

test('the limit of a run is that of its stiffest step', () => {
  const { points, limit, thinned } = trailOf("y' = -(1 + t) y\ny(0) = 1\nt = 0..1", 0.25);
  expect(points.map(({ re }) => re)).toEqual([-0.25, -0.3125, -0.375, -0.4375]);
  expect(limit).toBeCloseTo(2 / 1.75, 14);
  expect(thinned).toBe(false);
});

test('backwards in time, it is growth that limits the step', () => {
  expect(trailOf("y' = 4 y\ny(1) = 1\nt = 1..0", 0.25).limit).toBe(0.5);
});

test.each([
  [0.1, true],
  [0.02, false],
])('on a spiral that barely grows, RK4 with h = %d is past its limit: %s', (h, exceeded) => {
  const spiral = "x' = 0.001x + 100y, y' = -100x + 0.001y, x(0) = 1, y(0) = 0, t = 0..2";
  const trail = finish(stabilityTrail(resolveRun(spiral, { method: 'rk4', h })));
  expect(trail).toMatchObject({ limit: expect.closeTo(0.02828, 4), exceeded });
});

test('a long trail is thinned', () => {
  const { points, limit, thinned } = trailOf(DECAY, 1e-4);
  expect(points.length).toBeLessThan(5000);
  expect([limit, thinned]).toEqual([expect.closeTo(1, 12), true]);
});

test('with step doubling, the warning of stiffness names the region that is drawn', () => {
  const stiff = "y' = -500 (y - cos t)\ny(0) = 0\nt = 0..1.5";
  const { summary } = runToEnd(resolveRun(stiff, { method: 'rk4', scheme: 'adaptive', rtol: 1e-2 }));
  expect(summary.message).toContain('reaches −5.57');
});

test.each([
  { method: 'dop853', scheme: 'adaptive', advance: 'bHat' },
  { method: 'rk4', ...adaptive },
  { method: 'rk4', scheme: 'rk-gauss-legendre', spacing: 'equal', h: 0.5 },
])('regions that a worker found give what the page would find, for $method with $scheme', (run) => {
  const setup = resolveRun(DECAY, run);
  const formula = { method: setup.method, plan: runToEnd(setup).plan };
  const figuresOf = ({ advancing, embedded }) =>
    [advancing, embedded?.()].map(
      (one) => one && [one.modulus(complex(-1, 2)), one.realInterval, one.bounds],
    );
  const found = structuredClone(finish(findRegions(setup)));
  expect(figuresOf(stabilityOfRun(formula, found))).toEqual(figuresOf(stabilityOfRun(formula)));
});

const BACKWARD = resolveRun("y' = y, y(0) = 1, t = 0..4", { method: 'backward-euler', h: 2 });

test('calls a step past its limit when it lies beyond a pole of R', () => {
  const { advancing } = stabilityOfRun({ ...BACKWARD, plan: planRun(BACKWARD) });
  // R(2) = −1, where the true solution grows by e².
  expect([0.5, 2, -2].map((re) => isPastLimit(advancing, [{ re, im: 0 }]))).toEqual([false, true, false]);
});
