import { expect, test } from 'vitest';
import { expectClose } from '../../testing/runs.ts';
import { complex, modulus } from '../linalg/complex.ts';
import { iterate, rootRegion, rootsAt } from './root-condition.ts';

/** Σ α_j y_{n+j} = h Σ β_j f_{n+j} */
const multistep = (alpha, beta) => alpha.map((a, j) => [a, -(beta[j] ?? 0)]);
const AB3 = multistep([0, 0, -1, 1], [5 / 12, -16 / 12, 23 / 12]);
const BDF3 = multistep([-2 / 11, 9 / 11, -18 / 11, 1], [0, 0, 0, 6 / 11]);

// The real intervals are −ρ(−1)/σ(−1) (Hairer & Wanner 1996, V.1).
test.each([
  ['Euler', multistep([-1, 1], [1]), 2],
  ['Adams–Bashforth 2', multistep([0, -1, 1], [-1 / 2, 3 / 2]), 1],
  ['Adams–Bashforth 3', AB3, 6 / 11],
  ['Adams–Bashforth 4', multistep([0, 0, 0, -1, 1], [-9 / 24, 37 / 24, -59 / 24, 55 / 24]), 3 / 10],
  ['Adams–Moulton 3', multistep([0, -1, 1], [-1 / 12, 8 / 12, 5 / 12]), 6],
])('%s has its real interval, and a box that ends there', (_, recurrence, interval) => {
  const { realInterval, bounds } = rootRegion(recurrence);
  expectClose([realInterval, bounds.re[0]], [interval, -interval], 1e-10);
});

test('BDF holds the whole negative axis, and leapfrog only the imaginary one from −i to i', () => {
  expect(rootRegion(BDF3).realInterval).toBe(Infinity);
  const leapfrog = rootRegion(multistep([-1, 0, 1], [0, 2]));
  expectClose([leapfrog.realInterval, leapfrog.imagInterval], [0, 1], 1e-10);
});

test.each([AB3, BDF3].map((one) => [one]))(
  'the principal root and the recurrence follow e^z to third order',
  (recurrence) => {
    const z = complex(-0.01);
    const { principal, parasitic } = rootsAt(recurrence, z);
    expectClose([principal.re, principal.im], [Math.exp(-0.01), 0], 1e-8);
    expect(parasitic.map((root) => modulus(root) < 0.5)).toEqual([true, true]);
    expectClose(iterate(recurrence, z, 10)[10].re, Math.exp(-0.1), 1e-7);
  },
);
