import { expect, test } from 'vitest';
import { REFERENCE_METHODS, setupOf } from '../../../testing/runs.ts';
import { finish } from '../../base/task.ts';
import { runToEnd } from '../../schemes/run.ts';
import { componentOf } from './fan-errors.ts';
import { computeFan } from './fan.ts';
import { computeReference } from '../reference/reference.ts';
import { truthOf } from '../reference/truth.ts';

function fanOf(...given: Parameters<typeof setupOf>) {
  const setup = setupOf(...given);
  const truth = truthOf(setup.problem, finish(computeReference(setup.problem, REFERENCE_METHODS)));
  const fan = finish(computeFan(setup, truth, REFERENCE_METHODS));
  return { fan, ...componentOf(fan, 0), summary: runToEnd(setup).summary };
}

const sum = (shares) => shares.reduce((total, { carried }) => total + carried, 0);

test.each([
  [0.7, 0.5],
  [-1.2, 0.5],
  [0.7, -0.5],
])(
  'on y′ = %s y with h = %s, step j errs by (R − e^z) R^(j−1), and each later step multiplies that by e^z',
  (lambda, h) => {
    const { shares } = fanOf(`y' = ${lambda} y\ny(0) = 1\nt = 0..${8 * h}`, 'rk4', 'fixed', { steps: 8 });
    const z = lambda * h;
    const R = 1 + z + z ** 2 / 2 + z ** 3 / 6 + z ** 4 / 24;
    expect(shares).toHaveLength(8);
    shares.forEach(({ local, carried }, before) => {
      const made = (R - Math.exp(z)) * R ** before;
      expect(local / made).toBeCloseTo(1, 8);
      expect(carried / (made * Math.exp(z * (7 - before)))).toBeCloseTo(1, 8);
    });
  },
);

test('the shares of a long adaptive run are a sample, and add up to its global error in each component', () => {
  const circle = "x' = -y (x^2 + y^2), y' = x (x^2 + y^2)\nx(0) = 1, y(0) = 0\nt = 0..10";
  const { fan, summary } = fanOf(circle, 'bogacki-shampine-3-2', 'adaptive', { rtol: 1e-5, firstStep: 2 });
  expect(summary.rejected).toBeGreaterThan(0);
  expect(summary.steps).toBeGreaterThan(100);
  expect(fan.ribs).toHaveLength(41);
  expect(fan.ribs.at(-1)?.node).toBe(summary.steps);
  [Math.cos(10), Math.sin(10)].forEach((exact, i) => {
    const { shares, globalError } = componentOf(fan, i);
    expect(sum(shares)).toBeCloseTo(summary.y[i] - exact, 12);
    expect(globalError).toBeCloseTo(summary.y[i] - exact, 12);
  });
});

test('rounding is not passed off as an error', () => {
  const { shares, globalError } = fanOf("y' = 3t^2\ny(0) = 1\nt = 0..2", 'rk4', 'fixed', { steps: 7 });
  expect(shares.flatMap(({ local, carried }) => [local, carried])).toEqual(Array(14).fill(NaN));
  expect(globalError).toBeNaN();
});

test('the fan ends at the last point before the true solution blows up', () => {
  const { fan, globalError } = fanOf("y' = y^2\ny(0) = 1\nt = 0..1.5", 'euler', 'fixed', { h: 0.3 });
  expect(fan.doubt).toContain('t = 0.9');
  expect(globalError).toBeCloseTo(1.807 + 0.3 * 1.807 ** 2 - 10, 10);
});

test('a rib that blows up has a local error but no share', () => {
  // Euler lands on 2.6, and the solution from there blows up 0.405 later.
  const { shares } = fanOf("y' = y^2 - 1\ny(0) = -3\nt = 0..1.4", 'euler', 'fixed', { h: 0.7 });
  expect(shares[0]).toMatchObject({ followed: false, carried: NaN });
  expect(shares[0].local).toBeCloseTo(2.6 + 1 / Math.tanh(0.7 + Math.atanh(1 / 3)), 10);
});
