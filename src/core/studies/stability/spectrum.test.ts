import { afterEach, expect, test, vi } from 'vitest';
import { resolveRun } from '../../../scene/resolve.ts';
import { runToEnd } from '../../schemes/run.ts';
import { spectrumIn } from './spectrum.ts';

afterEach(() => vi.restoreAllMocks());

function firstSpectrum(equations: string) {
  const setup = resolveRun(equations, { method: 'rk4', h: 0.5 });
  return spectrumIn({ ...setup, ...runToEnd(setup) }, 1);
}

const SKEW = "x' = -y, y' = x - z, z' = y, x(0) = 1, y(0) = 0, z(0) = 0, t = 0..10";

test('a skew system has hλ = 0 and ±ih√2', () => {
  const { points, fault } = firstSpectrum(SKEW);
  expect(points.toSorted((a, b) => a.im - b.im)).toEqual(
    [-1, 0, 1].map((sign) => ({ re: expect.closeTo(0, 14), im: expect.closeTo(sign * Math.SQRT1_2, 14) })),
  );
  expect(fault).toBeUndefined();
});

test('a search that gives up says so', () => {
  // No matrix is known that defeats the search, so its rotations are spoilt.
  vi.spyOn(Math, 'hypot').mockReturnValue(NaN);
  expect(firstSpectrum(SKEW)).toEqual({ points: [], fault: expect.stringContaining('gave up') });
});

test('a Jacobian that is not finite is named as the cause', () => {
  expect(firstSpectrum("y' = 1 + sqrt(y), y(0) = 0, t = 0..1").fault).toContain('is not finite');
});
