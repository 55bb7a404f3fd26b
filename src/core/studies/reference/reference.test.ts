import { describe, expect, it } from 'vitest';
import {
  expectClose,
  REFERENCE_METHODS,
  ROBERTSON,
  ROBERTSON_END,
  STIFF_VAN_DER_POL,
  STIFF_VAN_DER_POL_END,
  valueAt,
} from '../../../testing/runs.ts';
import { finish } from '../../base/task.ts';
import { readProblem } from '../../expression/read-problem.ts';
import { localSolution } from './local-solution.ts';
import { computeReference } from './reference.ts';
import { truthOf } from './truth.ts';

const { abs, cos, exp, expm1, max, min, sin, sqrt, PI } = Math;

function referenceOf(text, more = {}) {
  const problem = { ...readProblem(text), ...more };
  return {
    problem,
    truth: truthOf(problem, structuredClone(finish(computeReference(problem, REFERENCE_METHODS)))),
  };
}

/** y′ = −y + height between `from` and `to`, y(0) = 1. */
const pulse = (height, from, to) => (t) =>
  exp(-t) + (t > from ? height * exp(from - t) * expm1(min(t, to) - from) : 0);
const decayWith = (term) => `y' = -y + ${term}\ny(0) = 1\nt = 0..2`;

describe('the reference solution', () => {
  it.each([
    ['logistic', "y' = y (1 - y/20)/4\ny(0) = 1\nt = 0..20", (t) => 20 / (1 + 19 * exp(-t / 4)), 1e-12],
    ['oscillator', "y'' = -y\ny(0) = 0\ny'(0) = 1\nt = 0..100", sin, 1e-12],
    ['backwards', "y' = y cos(t)\ny(0) = 1\nt = 0..-9", (t) => exp(sin(t)), 1e-12],
    ['from zero', "y' = 1 - cos(t)\ny(0) = 0\nt = 0..5", (t) => t - sin(t), 1e-12],
    ['tiny', "y'' = -y\ny(0) = 1e-200\ny'(0) = 0\nt = 0..100", (t) => 1e-200 * cos(t), 1e-212],
    ['huge', "y'' = -y\ny(0) = 1e200\ny'(0) = 0\nt = 0..100", (t) => 1e200 * cos(t), 1e188],
    ['brief', "y' = -1e20 y\ny(0) = 1\nt = 0..1e-19", (t) => exp(-1e20 * t), 1e-13],
    ['late', "y' = cos(t)\ny(1e9) = 0\nt = 1e9..1e9+10", (t) => sin(t) - sin(1e9), 1e-6],
    ['pulse', decayWith('20*[1 < t < 1.05]'), pulse(20, 1, 1.05), 1e-12],
    ['narrow pulse', decayWith('20000*[1 < t < 1.00005]'), pulse(2e4, 1, 1.00005), 1e-10],
    ['pulse by abs', decayWith('1e4*[abs(t - 0.7) < 1e-5]'), pulse(1e4, 0.69999, 0.70001), 1e-10],
    ['pulse by a square', decayWith('1e4*[(t - 0.7)^2 < 1e-10]'), pulse(1e4, 0.69999, 0.70001), 1e-10],
    ['pulse from rest', "y' = [1 < t < 1.05]\ny(0) = 0\nt = 0..2", (t) => min(max(t - 1, 0), 0.05), 1e-13],
    [
      'pulse backwards',
      "y' = [1 < t < 1.001]\ny(2) = 0\nt = 2..0",
      (t) => min(max(t, 1), 1.001) - 1.001,
      1e-13,
    ],
    ['switch at the start', "y' = [t > 0]\ny(0) = 0\nt = 0..1", (t) => t, 1e-13],
    [
      'stairs',
      "y' = floor(t)\ny(0) = 0\nt = 0..20",
      (t) => Math.floor(t) * (t - (Math.floor(t) + 1) / 2),
      1e-11,
    ],
    [
      'narrow band of y',
      "y' = 1 - 0.999*[1 < y < 1.0001]\ny(0) = 0\nt = 0..2",
      (t) => t - 0.999 * min(max(t - 1, 0), 0.1),
      1e-10,
    ],
    [
      'mildly stiff',
      "y' = -3000 (y - cos(t)) - sin(t)\ny(0) = 0\nt = 0..10",
      (t) => cos(t) - exp(-3000 * t),
      1e-10,
    ],
    [
      'very stiff',
      "y' = -1e8 (y - cos(t)) - sin(t)\ny(0) = 0\nt = 0..10",
      (t) => cos(t) - exp(-1e8 * t),
      1e-10,
    ],
  ])('%s: is accurate, and within its own uncertainty', (_, text, exact, accuracy) => {
    const { problem, truth } = referenceOf(text);
    expect(truth).toMatchObject({ kind: 'reference', trustedUntil: problem.tEnd, doubt: undefined });
    for (let i = 1; i <= 97; i++) {
      const t = problem.t0 + (i / 97) * (problem.tEnd - problem.t0);
      const error = abs(valueAt(truth.at, t, problem.y0.length)[0] - exact(t));
      expect(error).toBeLessThan(accuracy);
      expect(error).toBeLessThanOrEqual(3 * truth.uncertainty(t));
      expect(truth.uncertainty(t)).toBeLessThan(100 * accuracy);
    }
    expect(valueAt(truth.at, 2 * problem.tEnd - problem.t0, problem.y0.length)[0]).toBeNaN();
  });

  it('gives the known value after a pulse', () => {
    expectClose(valueAt(referenceOf(decayWith('20*[1 < t < 1.05]')).truth.at, 2), [0.5125669], 5e-8);
  });

  it.each([0, 1])('catches a narrow smooth pulse from y = %d', (y0) => {
    const { truth } = referenceOf(`y' = 1000 exp(-(1000 (t - 0.777))^2)\ny(0) = ${y0}\nt = 0..2`);
    expectClose(valueAt(truth.at, 2), [y0 + sqrt(PI)], 1e-11);
  });

  it.each([
    [ROBERTSON, ROBERTSON_END],
    [STIFF_VAN_DER_POL, STIFF_VAN_DER_POL_END],
  ])('goes implicit on stiff problem %#', (text, end) => {
    const { problem, truth } = referenceOf(text);
    expect(truth.doubt).toBeUndefined();
    expectClose(valueAt(truth.at, problem.tEnd, end.length), end, 1e-10);
  });

  it('goes implicit where stiffness shortens the explicit steps well before they are unstable', () => {
    const { truth } = referenceOf("y' = -1e4 (y - cos(t)) - sin(t)\ny(0) = 1\nt = 0..10");
    expectClose(valueAt(truth.at, 10), [cos(10)], 1e-12);
  });

  it('knows that the edges of a train of pulses are rounded', () => {
    const { truth } = referenceOf("y' = 1000*[mod(t, 1) < 0.001]\ny(0.5) = 0\nt = 0.5..20.5");
    expect(abs(valueAt(truth.at, 20.5)[0] - 20)).toBeLessThan(truth.uncertainty(20.5));
    expect(truth.uncertainty(20.5)).toBeLessThan(1e-9);
  });

  it.each([
    // Each pulse has area 1, and decays at the rate 1/100 from t = c.
    ['Gaussian', 'exp(-((t - c)/0.001)^2)/(0.001 sqrt(pi))'],
    ['Gaussian, multiplied out', 'exp(-(t^2 - 2c t + c^2)/1e-4)/(0.01 sqrt(pi))'],
    ['sech', 'sech((t - c)/1e-4)/(1e-4 pi)'],
    ['pair of fronts', '(tanh(1e5 (t - c + 0.0005)) - tanh(1e5 (t - c - 0.0005)))/0.002'],
    ['power of 2', '2^(-((t - c)/0.001)^2) sqrt(ln(2)/pi)/0.001'],
    ['Gaussian in a clock', "exp(-((s - c)/0.003)^2)/(0.003 sqrt(pi)), s' = 1, s(0) = 0"],
  ])('finds a narrow %s wherever it lies', (_, pulse) => {
    for (const c of [13.7, 50, 77.123]) {
      const { problem, truth } = referenceOf(`y' = -y/100 + ${pulse}, y(0) = 1, t = 0..100, c = ${c}`);
      expect(truth.doubt).toBeUndefined();
      expectClose(valueAt(truth.at, 100, problem.y0.length)[0], exp(-1) + exp((c - 100) / 100), 1e-8);
    }
  });

  it('misses none of a thousand brief pulses', () => {
    const { truth } = referenceOf("y' = [sin(t) > 0.999], y(0) = 0, t = 0..2000pi");
    expect(truth.doubt).toBeUndefined();
    const each = 2 * Math.acos(0.999);
    expectClose([valueAt(truth.at, 781), valueAt(truth.at, 2000 * PI)], [125 * each, 1000 * each], 1e-10);
  });

  it('sees a band of y that one step would cross twice', () => {
    const { truth } = referenceOf("y' = [x > 0.99999], x'' = -x, x(0) = 0, x'(0) = 1, y(0) = 0, t = 0..20");
    expectClose(valueAt(truth.at, 20, 3)[0], 6 * Math.acos(0.99999), 1e-9);
  });

  it.each([
    ["x'' = -x, x(0) = 0, x'(0) = 1, t = 0..20, stop when x = 0.9999", Math.asin(0.9999), 1e-11],
    ["h' = -sqrt(h), h(0) = 1, t = 0..5, stop when h = 0", 2, 1e-7],
  ])('ends at the event of %s', (text, t, accuracy) => {
    const { truth } = referenceOf(text);
    expect(truth.doubt).toBeUndefined();
    expectClose(truth.trustedUntil, t, accuracy);
  });

  it.each([
    [
      "y' = sin(2 pi t/365) y (1 - y), y(0) = 0.5, t = 0..365",
      (t) => 1 / (1 + exp((-365 / (2 * PI)) * (1 - cos((2 * PI * t) / 365)))),
    ],
    ["y' = t (y - 1), y(-12) = 2, t = -12..12", (t) => 1 + exp((t * t - 144) / 2)],
    ["y' = t y, y(-40) = 1, t = -40..40", (t) => exp((t * t - 1600) / 2)],
    [
      "x' = t (x - y)/2 + 1, y' = t (y - x)/2 + 1, x(-12) = 1, y(-12) = -1, t = -12..12",
      (t) => t + 12 + exp((t * t - 144) / 2),
    ],
  ])('stops vouching for itself before rounding holds it at an equilibrium of %s', (text, exact) => {
    const { problem, truth } = referenceOf(text);
    expect(truth.doubt).toMatch(/itself uncertain.*rounding/);
    const trusted = truth.mesh.filter((t) => t < truth.trustedUntil);
    const errors = trusted.map((t) => abs(valueAt(truth.at, t, problem.y0.length)[0] - exact(t)));
    expect(trusted.length).toBeGreaterThan(100);
    expect(max(...errors)).toBeLessThan(1e-3);
  });

  it('is sure of an unstable equilibrium that it starts on', () => {
    const { truth } = referenceOf("y' = y - 1, y(0) = 1, t = 0..100");
    expect([valueAt(truth.at, 100), truth.doubt]).toEqual([[1], undefined]);
  });

  it('doubts itself in chaos', () => {
    const { truth } = referenceOf(
      "x' = 10 (y - x)\ny' = x (28 - z) - y\nz' = x y - 8/3 z\nx(0) = 1\ny(0) = 1\nz(0) = 1\nt = 0..80",
    );
    expect(truth.trustedUntil).toBeGreaterThan(25);
    expect(truth.trustedUntil).toBeLessThan(55);
    expect(truth.doubt).toMatch(/^From t = [\d.]+ the reference solution is itself uncertain/);
  });

  it.each([
    ["y' = y^2\ny(0) = 1\nt = 0..2", /ends at t = 1: the solution blows up/],
    ["y' = sqrt(1 - t)\ny(0) = 0\nt = 0..2", /ends at t = 1: f has no finite value/],
    ["y' = 1/t\ny(0) = 0\nt = 0..2", /ends at t = 0: f has no finite value/],
    ["y' = 1 - 2*[y > 1]\ny(0) = 0\nt = 0..2", /ends at t = 1: the solution sticks to a jump/],
    ["y' = 1000 y\ny(0) = 1e290\nt = 0..2", /outgrows double precision/],
  ])('says why it ends early on %s', (text, doubt) => {
    const { problem, truth } = referenceOf(text);
    expect(truth.doubt).toMatch(doubt);
    expect(valueAt(truth.at, 1.5, problem.y0.length)[0]).toBeNaN();
  });

  it('bounds its work', () => {
    const problem = readProblem("y'' = -1e12 y\ny(0) = 1\ny'(0) = 0\nt = 0..2");
    const effort = { leastSteps: 8, samples: 8, attempts: 1e5, work: 1e6 };
    const data = finish(computeReference(problem, REFERENCE_METHODS, effort));
    expect(data.h.length).toBeLessThan(2000);
    expect(truthOf(problem, data).doubt).toMatch(/too many steps/);
  });

  it('reaches the end at a looser tolerance when full precision is too much work, and knows it', () => {
    const problem = readProblem("y'' = -y\ny(0) = 1\ny'(0) = 0\nt = 0..100");
    const effort = { leastSteps: 8, samples: 8, attempts: 800, work: 1e9 };
    const truth = truthOf(problem, finish(computeReference(problem, REFERENCE_METHODS, effort)));
    expect(truth.doubt).toBeUndefined();
    expect(abs(valueAt(truth.at, 100, 2)[0] - cos(100))).toBeLessThan(truth.uncertainty(100));
    expect(truth.uncertainty(100)).toBeGreaterThan(1e-11);
  });

  it('ends with a terminal event, in no doubt', () => {
    const { truth } = referenceOf("y'' = -1 + y'^2\ny(0) = 1\ny'(0) = 0\nt = 0..5\nstop when y = 0 falling");
    expect(truth.doubt).toBeUndefined();
    expectClose([truth.trustedUntil, truth.mesh.at(-1)], [Math.acosh(Math.E), Math.acosh(Math.E)], 1e-13);
  });

  it('is the initial value on an empty interval', () => {
    const { truth } = referenceOf("y' = y\ny(0) = 3\nt = 0..0");
    expect([valueAt(truth.at, 0), truth.doubt]).toEqual([[3], undefined]);
  });
});

it('an exact solution is not followed past its pole', () => {
  const { truth } = referenceOf("y' = y^2\ny(0) = 1\nt = 0..2", {
    exact: (t, out) => (out[0] = 1 / (1 - t)),
  });
  expect(truth.kind).toBe('exact');
  expect([0.5, 1.5].flatMap((t) => valueAt(truth.at, t))).toEqual([2, NaN]);
});

describe('the local solution', () => {
  const through = (text, t, y, h) =>
    localSolution(readProblem(text), REFERENCE_METHODS, t, Float64Array.of(y), h);

  it.each([0.3, -0.3, 1e-15])('passes through the given point, over h = %d', (h) => {
    const truth = through("y' = y^2\ny(0) = 1\nt = 0..2", 0.5, 3, h);
    expectClose(valueAt(truth.at, 0.5 + h), [3 / (1 - 3 * h)], 1e-12);
  });

  it('copes with a long step on a stiff problem', () => {
    const truth = through("y' = -1e6 (y - cos(t)) - sin(t)\ny(0) = 1\nt = 0..2", 1, 0.6, 0.5);
    expectClose(valueAt(truth.at, 1.5), [cos(1.5)], 1e-11);
  });

  it('is not to be had across a pole, or for too much work', () => {
    expect(through("y' = y^2\ny(0) = 1\nt = 0..2", 0.5, 3, 0.5)).toBeUndefined();
    expect(through("y' = cos(1e6 t)\ny(0) = 1\nt = 0..2", 0, 1, 1)).toBeUndefined();
  });
});
