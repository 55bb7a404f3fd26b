import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectClose, ROBERTSON, rowsOf, run } from '../../../testing/runs.ts';

const LOGISTIC = "y' = y (1 - y), y(0) = 0.01, t = 0..20";

/** The root of Y = known + a Y (1 − Y) that tends to `known` as a → 0, written so that nothing cancels. */
function logisticRoot(known, a) {
  const root = Math.sqrt((1 - a) ** 2 + 4 * a * known);
  return a < 1 ? (2 * known) / (1 - a + root) : (a - 1 + root) / (2 * a);
}

it('takes the logistic equation up to 1 with long steps of backward Euler', () => {
  const { summary, trace, plan } = run(LOGISTIC, 'backward-euler', 'fixed', { h: 2 });
  expectClose(summary.y, [0.9999696023429568], 1e-14);
  expect(summary.message).toBeUndefined();
  for (const row of rowsOf(trace)) expect(plan.replay(trace, row).result).toEqual(trace.vector(row));
  expect([1, 9].map((row) => plan.replay(trace, row).passes[0].newton.followed)).toEqual([true, false]);
});

it('finds the continuous root for any start and step, in two components at once', () => {
  const start = fc.integer({ min: -48, max: -1 }).map((power) => 10 ** (power / 4));
  const step = fc.integer({ min: 1, max: 200 }).map((tenths) => tenths / 10);
  fc.assert(
    fc.property(start, start, step, (x, y, h) => {
      const text = `x' = x (1 - x), y' = y (1 - y), x(0) = ${x}, y(0) = ${y}, t = 0..${h}`;
      const after = (method) => run(text, method, 'fixed', { steps: 1 }).summary.y;
      const each = (formula) => [x, y].map(formula);
      expectClose(
        after('backward-euler'),
        each((u) => logisticRoot(u, h)),
        1e-9,
      );
      expectClose(
        after('implicit-midpoint'),
        each((u) => 2 * logisticRoot(u, h / 2) - u),
        1e-9,
      );
      expectClose(
        after('trapezoidal'),
        each((u) => logisticRoot(u + (h / 2) * u * (1 - u), h / 2)),
        1e-9,
      );
    }),
    { seed: 14, numRuns: 100 },
  );
});

it('does so backwards in time', () => {
  const { summary } = run("y' = -y (1 - y), y(0) = 0.01, t = 0..-2", 'backward-euler', 'fixed', { h: 2 });
  expectClose(summary.y, [logisticRoot(0.01, 2)], 1e-14);
});

it('keeps the one root of a linear equation, beyond the pole of R', () => {
  const { summary } = run("y' = y, y(0) = 1, t = 0..2", 'backward-euler', 'fixed', { h: 2 });
  expect([summary.y, summary.message]).toEqual([[-1], undefined]);
});

it('says so when the continuous root ends before h', () => {
  // Y = 0.1 + h (Y² − Y³) has a fold at h ≈ 3.1, and beyond it only a root near 0.8.
  const { summary } = run("y' = y^2 - y^3, y(0) = 0.1, t = 0..40", 'backward-euler', 'fixed', { h: 4 });
  expect(summary.message).toMatch(/^At t = 0 .* may be spurious/);
});

it('confirms a root that was hard to find, and says nothing', () => {
  const { summary, trace, plan } = run(ROBERTSON.replace('1e11', '40'), 'backward-euler', 'fixed', { h: 1 });
  expect(summary.message).toBeUndefined();
  expect(plan.replay(trace, 1).passes[0].newton.followed).toBe(false);
});
