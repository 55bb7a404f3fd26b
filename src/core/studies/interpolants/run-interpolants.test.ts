import { expect, it } from 'vitest';
import { methodById } from '../../../catalog/methods.ts';
import { resolveRun } from '../../../scene/resolve.ts';
import targets from '../../../testing/interpolants.data.json';
import { expectClose, REFERENCE_METHODS, setupOf, valueAt } from '../../../testing/runs.ts';
import { finish } from '../../base/task.ts';
import { SCHEMES } from '../../schemes/index.ts';
import { runToEnd } from '../../schemes/run.ts';
import { interpolantOf } from '../../stepping/dense/piece.ts';
import { interpolantCurves } from './interpolant-curves.ts';
import { smoothnessOf } from './interpolant-jumps.ts';
import { GENERAL_KINDS, HIGHAM_KINDS, highamObstacle, interpolantsOf } from './run-interpolants.ts';
import { truthOf } from '../reference/truth.ts';

const DOPRI = 'dormand-prince-5-4';
const wave = (end) => `y' = y cos t\ny(0) = 1\nt = 0..${end}\nexact y = exp(sin t)`;

function solved(...given: Parameters<typeof setupOf>) {
  const setup = setupOf(...given);
  return { ...setup, ...runToEnd(setup) };
}

function curves(run, quantity, kinds, window = [run.problem.t0, run.problem.tEnd]) {
  const request = { kinds, quantity, component: 0, window, fallBack: false };
  return finish(interpolantCurves(run, request, { truth: truthOf(run.problem), methods: REFERENCE_METHODS }));
}

const jumpsOf = (run, kinds, fallBack?) =>
  finish(smoothnessOf(run, kinds, fallBack)).map(({ largest }) => largest.map(({ size }) => size));

it('has the independent values on a step of 0.5 after one of 0.8', () => {
  const run = solved(wave(1.3), DOPRI, 'fixed', { h: 0.8 });
  const { tau, independent } = targets.values;
  for (const kind of HIGHAM_KINDS) {
    const u = interpolantOf(interpolantsOf(run)(2).pieces(kind));
    expectClose(
      tau.map((x) => valueAt(u, 0.8 + 0.5 * x)),
      independent[kind],
      1e-12,
      kind,
    );
  }
  const jumps = curves(run, 'second', ['p5', 'p6']).curves.map(
    ({ jumps: [{ left, right }] }) => left - right,
  );
  expectClose(jumps, [independent.jump5, independent.jump6], 1e-11);
  expectClose(curves(run, 'jumps', ['p5']).curves[0].points, [0.8, -independent.jump5[0]], 1e-11);
});

it.each([5, -5])('finds each as smooth as it should be, on the way to %d', (end) => {
  const run = solved(wave(end), DOPRI, 'adaptive', { rtol: 1e-4 });
  const jumps = jumpsOf(run, [...GENERAL_KINDS, ...HIGHAM_KINDS]);
  expect(jumps.map((sizes) => sizes.findIndex((size) => size > 0))).toEqual([
    1, 2, 2, 2, 2, -1, -1, -1, -1, -1,
  ]);
  expectClose(jumps[2], jumps[3], 1e-10);
});

it('falls back on p after a much longer step, and at a known jump of f', () => {
  const run = solved(wave(1.1), DOPRI, 'fixed', { h: 1 });
  expect(jumpsOf(run, ['q57'], true)).toEqual(jumpsOf(run, ['p5']));
  const kinked = solved("y' = abs(t - 1)\ny(0) = 0\nt = 0..2", DOPRI, 'adaptive', {
    discontinuities: 'land',
  });
  expectClose(jumpsOf(kinked, ['q57'])[0][2], 2, 1e-6);
});

it('knows Dormand–Prince by its coefficients and its steps', () => {
  const obstacle = (method, options?) => highamObstacle(solved(wave(5), method, 'adaptive', options));
  expect(obstacle({ ...methodById(DOPRI), name: 'Mine' })).toBeUndefined();
  expect(obstacle({ ...methodById('fehlberg-4-5'), name: methodById(DOPRI).name })).toBe('method');
  expect(obstacle(DOPRI, { advance: 'bHat' })).toBe('steps');
  expect(obstacle(DOPRI, { estimate: 'doubling' })).toBe('steps');
});

it.each([
  [DOPRI, ['hermite', 'own', 'p5', 'q57', 'p6', 'q68'], [0, 0, 0, 0, 2, 2]],
  ['dop853', ['own'], [3]],
  // Where it is not stiff its own is the cubic, and none of its stages falls on a node.
  ['gauss-4', ['linear', 'hermite', 'own'], [0, 1, 1]],
])('counts the extra evaluations with %s', (method, kinds, costs) => {
  const run = solved(wave(2), method, 'fixed', { h: 0.5 });
  expect(finish(smoothnessOf(run, kinds)).map(({ cost }) => cost)).toEqual(costs);
});

it.each([
  ['block', 'own'],
  ['pseudo-rk', 'hermite'],
] as const)('charges nothing for a slope that %s has anyway', (scheme, kind) => {
  const setup = resolveRun(wave(5), { scheme });
  expect(finish(smoothnessOf({ ...setup, ...runToEnd(setup) }, [kind]))[0].cost).toBe(0);
});

it('gives the error and the defect of a chord of a parabola', () => {
  const run = solved("y' = 2t\ny(0) = 0\nt = 0..1\nexact y = t^2", DOPRI, 'fixed', { h: 1 });
  const formulae = { error: (t) => t - t * t, 'local-error': (t) => t - t * t, defect: (t) => 1 - 2 * t };
  for (const [quantity, formula] of Object.entries(formulae)) {
    const points = curves(run, quantity, ['linear'], [0.2, 0.7]).curves[0].points.slice(0, -1);
    expectClose(
      points,
      points.map(([t]) => [t, formula(t)]),
      1e-12,
      quantity,
    );
  }
  const exact = curves(run, 'error', ['hermite']);
  expect(exact.unmeasured).toBe(true);
});

it('draws a bounded number of steps of a long run', () => {
  const { stepsInView, stepsDrawn } = curves(solved(wave(5), 'euler', 'fixed', { steps: 5000 }), 'value', [
    'own',
  ]);
  expect(stepsInView).toBe(5000);
  expect(stepsDrawn).toBeLessThanOrEqual(500);
});

it.each(SCHEMES)('draws the dense output of the scheme $id', ({ id }) => {
  const setup = resolveRun("y' = -y^2\ny(0) = 1\nt = 0..1", { scheme: id });
  const run = { ...setup, ...runToEnd(setup) };
  const points = curves(run, 'value', ['own']).curves[0].points.filter(([, y]) => !Number.isNaN(y));
  expect(points.length).toBeGreaterThan(1000);
  expect(jumpsOf(run, ['own'])[0][0]).toBe(0);
  expectClose(
    points,
    points.map(([t]) => [t, 1 / (1 + t)]),
    0.02,
  );
});

it('recovers dense output that hides its polynomial', () => {
  const run = solved(wave(5), DOPRI, 'fixed', { h: 1 });
  const interpolant = (trace, row) => (t, out) => run.plan.interpolant(trace, row)(t, out);
  expectClose(
    jumpsOf({ ...run, plan: { ...run.plan, interpolant } }, ['own'])[0][2],
    jumpsOf(run, ['own'])[0][2],
    1e-8,
  );
});
