import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { METHODS, methodById } from '../../../catalog/methods.ts';
import { equationsOf } from '../../../scene/resolve.ts';
import { setupOf } from '../../../testing/runs.ts';
import { counted, sourceOf } from '../../expression/code/field-source.ts';
import { readProblem } from '../../expression/read-problem.ts';
import { startRun } from '../../schemes/run.ts';
import * as kernels from './kernel.ts';
import { stepCode } from './step-code.ts';

/** How many steps take the general path first, and the code of each kernel that was then asked for. */
const control = { wait: 0, written: [] };
const { compileWhenHot } = kernels;

beforeEach(() => {
  const noted = (write) => () => control.written[control.written.push(write()) - 1];
  vi.spyOn(kernels, 'compileWhenHot').mockImplementation((write) =>
    compileWhenHot(noted(write), control.wait),
  );
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** All that a run gives. The method is a copy, so that it finds no earlier run's kernel. */
function outcome(wait, problem, method, scheme, options, bytes?) {
  Object.assign(control, { wait, written: [] });
  const run = startRun(setupOf(problem, { ...methodById(method) }, scheme, options), bytes);
  const pauses = [...run.task];
  const { chunks, marks } = run.flush();
  // Every NaN counts as one, but 0 and −0 differ.
  const bits = chunks.map((chunk) => Buffer.from(chunk.map((x) => (Number.isNaN(x) ? NaN : x)).buffer));
  return { record: { summary: run.summary(), pauses, marks }, bits: Buffer.concat(bits) };
}

function expectSame(wait, ...run) {
  const general = outcome(Infinity, ...run);
  expect(control.written).toEqual([]);
  const generated = outcome(wait, ...run);
  const what = `${run[1]}, ${run[2]}`;
  expect(control.written.length, what).toBeGreaterThan(0);
  expect(generated.record, what).toEqual(general.record);
  expect(generated.bits.equals(general.bits), what).toBe(true);
  return generated.record;
}

const PAIR = 'dormand-prince-5-4';
const FORCED = "x' = -x y + sin(k t), y' = x^2 - y/(1 + t), k = 3, x(0) = 1, y(0) = 0.5, t = 0..4";
const STIFF = "y' = -500 (y - cos t), y(0) = 0, t = 0..15";
const JUMPING = "y' = floor(t) - y, y(0) = 1, t = 0..3.5";

test('every explicit method gives the same bits, with fixed and with adaptive steps', () => {
  const explicit = METHODS.map(({ id }) => id).filter((id) => methodById(id).explicit);
  expect(explicit.length).toBeGreaterThan(20);
  for (const id of explicit) {
    expectSame(0, FORCED, id, 'fixed', { h: 0.3 });
    expectSame(2, FORCED, id, 'adaptive', { rtol: 1e-4, maxSteps: 60 });
  }
});

test.each([
  { rules: 'scipy' },
  { rules: 'vieira' },
  { rules: 'higham' },
  { rules: 'higham-1991' },
  { rules: 'bu' },
  { advance: 'bHat' },
  { perUnitStep: true },
  { estimate: 'doubling' },
  { embedding: 'embedded' },
  { atol: 0, beta: 0.02, firstStep: 3 },
  { maxStep: 0.1, maxSteps: 17 },
])('so does a run with %j', (options) => {
  for (const method of [PAIR, 'dop853']) expectSame(1, FORCED, method, 'adaptive', options);
});

test.each([
  ['runs backwards', "y' = t y, y(2) = 1, t = 2..-1", {}],
  ['stays at −0', "y' = y, z' = -z, y(0) = -0, z(0) = 0, t = 0..1", { atol: 0 }],
  ['blows up', "y' = y^2, y(0) = 1, t = 0..2", {}],
  ['overflows', "y' = 1e307, y(0) = 1e308, t = 0..100", {}],
  ['leaves the domain of f', "y' = sqrt(1 - t), y(0) = 0, t = 0..2", {}],
  ['ends at an event', "y'' = -9.8, y(0) = 10, y'(0) = 0, t = 0..5\nstop when y = 0", {}],
  ['stumbles over jumps', JUMPING, {}],
  ['lands on jumps', JUMPING, { discontinuities: 'land' }],
  ['lands on the wrong branch', JUMPING, { discontinuities: 'land-wrong-branch' }],
  ['has a delay', "y' = -y(t - 1), y(t) = 1 for t <= 0, t = 0..4", {}],
  ['is small', equationsOf('arenstorf'), {}],
  ['is large', equationsOf('pleiades'), { rtol: 1e-3 }],
])('so does a problem that %s', (_, problem, options) => {
  for (const method of [PAIR, 'dop853']) expectSame(0, problem, method, 'adaptive', options);
  expectSame(0, problem, 'rk4', 'fixed', {});
});

test('the warning of stiffness, the pauses and the memory limit come at the same steps', () => {
  const { marks, pauses } = expectSame(5, STIFF, PAIR, 'adaptive', { rtol: 1e-3 });
  expect([marks[0].kind, pauses.length > 0]).toEqual(['stiff', true]);
  expect(expectSame(5, STIFF, PAIR, 'adaptive', {}, 50_000).summary.message).toContain('memory limit');
});

test.each(['three-grids', 'correction'])('the scheme %s gives the same bits', (scheme) => {
  expectSame(3, FORCED, PAIR, scheme, { integrator: methodById('rk4') });
});

test('evaluations that are written out count as many as those that are called', () => {
  const problem = readProblem(FORCED);
  const calls = { evaluations: 0 };
  const count = counted(problem.f, calls);
  const called = outcome(0, { ...problem, f: (t, y, out) => count(t, y, out) }, PAIR, 'adaptive', {});
  expect(control.written.map(({ inlined }) => inlined)).toEqual([false]);
  const written = outcome(0, problem, PAIR, 'adaptive', {});
  expect(control.written.map(({ inlined }) => inlined)).toEqual([true]);
  expect(called.record.summary.evaluations).toBe(calls.evaluations);
  expect(written.record.summary.evaluations).toBe(calls.evaluations);
});

test('the code holds no names, and no value that a slider moves', () => {
  const code = (k, a) => {
    const { f } = readProblem(`prey' = rate prey, rate = ${k}, prey(0) = 1, t = 0..1`);
    const shape = {
      n: 1,
      c: [0, a],
      A: [[], [a]],
      b: [1 - 0.5 / a, 0.5 / a],
      twoAtEnd: false,
      estimates: [],
    };
    return stepCode(shape, sourceOf(f).program).code;
  };
  expect(code(2, 0.6)).toBe(code(3, 0.7));
  expect(code(2, 0.6)).not.toMatch(/prey|rate/);
});

test('a run stays on the general path where generated code is forbidden', () => {
  const run = [readProblem("y' = 29.5 - y, y(0) = 1, t = 0..1"), PAIR, 'adaptive', {}];
  const general = outcome(Infinity, ...run);
  const refuse = vi.fn<() => never>(function () {
    throw new EvalError('Refused to evaluate a string as JavaScript');
  });
  vi.stubGlobal('Function', refuse);
  const forbidden = outcome(0, ...run);
  vi.unstubAllGlobals();
  expect(refuse).toHaveBeenCalledOnce();
  expect(forbidden.record).toEqual(general.record);
});
