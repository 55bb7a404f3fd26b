import { expect, test } from 'vitest';
import { solve } from '../../../api/solve.ts';
import { resolveRun } from '../../../scene/resolve.ts';
import { formatNumber } from '../../base/format.ts';
import { runToEnd, unchecked } from '../run.ts';

const go = (equations, run) => solve({ version: 1, problem: { equations }, runs: [run] }).runs[0];

const GROWTH = ["y' = y, y(0) = 1, t = 0..5", Math.exp(5)] as const;
const LOGISTIC = ["y' = y (1 - y), y(0) = 1e-6, t = 0..14", 1 / (1 + 999999 * Math.exp(-14))] as const;
const WAVE = ["y' = -2 y cos t, y(1) = 1, t = 1..3", Math.exp(2 * Math.sin(1) - 2 * Math.sin(3))] as const;
const ROOT = ["y' = sqrt(t), y(0) = 0, t = 0..1", 2 / 3] as const;
const BACKWARDS = ["y' = -y^2, y(3) = 0.25, t = 3..0", 1] as const;
const PULSE = [
  "y' = -y + [1.01 < t < 1.02], y(0) = 1, t = 0..2",
  Math.exp(-2) + Math.exp(-0.98) - Math.exp(-0.99),
] as const;

test.each([
  [GROWTH, { method: 'tsitouras-5-4' }],
  [LOGISTIC, {}],
  [WAVE, { rtol: 1e-8 }],
  [WAVE, { rtol: 0, atol: 1e-8 }],
])('a wrong correction on %j is disowned, and the right error given', ([equations, truth], run) => {
  const { y, message } = go(equations, { scheme: 'correction', ...run });
  expect(message).toContain('Do not trust the error estimate');
  expect(message).toContain(`final error at ${formatNumber(y[0] - truth, 2)}.`);

  // The fault is the error integrator's own error: the equation of the error is right.
  const better = go(equations, { scheme: 'correction', integrator: 'dop853', ...run });
  expect(better.errorEstimate[0] / (y[0] - truth)).toBeCloseTo(1, 1);
  expect(better.message).toContain('confirm the final error estimate');
});

const RUNS = [
  ...['dormand-prince-5-4', 'tsitouras-5-4', 'bogacki-shampine-3-2', 'dop853'].flatMap((method) =>
    [1e-3, 1e-6].flatMap((rtol) =>
      [
        ...['correction', 'richardson', 'zadunaisky'].map((technique) => ({
          scheme: 'correction',
          technique,
        })),
        ...['two', 'three'].map((grids) => ({ scheme: 'three-grids', grids })),
      ].map((run) => ({ ...run, method, rtol })),
    ),
  ),
  ...['euler', 'rk4', 'gauss-4'].flatMap((method) =>
    ['correction', 'three-grids'].map((scheme) => ({ scheme, method, steps: 25 })),
  ),
  { scheme: 'quench', rtol: 1e-4 },
];

test('no wrong estimate is confirmed, and nearly every right one is', () => {
  const tally = { right: 0, confirmed: 0, wrong: 0 };
  for (const [equations, truth] of [GROWTH, LOGISTIC, WAVE, ROOT, BACKWARDS, PULSE])
    for (const run of RUNS) {
      // Zadunaisky's polynomial cannot span a jump.
      if (equations === PULSE[0] && 'technique' in run && run.technique === 'zadunaisky') continue;
      const { y, errorEstimate, message } = go(equations, run);
      expect(message).toMatch(/Shorter steps confirm|Do not trust|no estimate/);
      const right = Math.abs(Math.log2(errorEstimate[0] / (y[0] - truth))) <= 1 / 2;
      const confirmed = message.includes('Shorter steps confirm');
      expect(confirmed && !right, `${equations} ${JSON.stringify(run)}`).toBe(false);
      tally[right ? 'right' : 'wrong']++;
      tally.confirmed += Number(confirmed);
    }
  expect(tally.wrong).toBeGreaterThan(50);
  expect(tally.confirmed).toBeGreaterThan(0.95 * tally.right);
});

test('Taylor–Lagrange gets a verdict, and so does a run that an event ends', () => {
  expect(go(GROWTH[0], { scheme: 'taylor-lagrange' }).message).toContain('Shorter steps confirm');
  const stopped = go(`${GROWTH[0]}\nstop when y = 30`, { scheme: 'correction', method: 'heun', h: 0.06 });
  expect(stopped.message).toContain('Shorter steps confirm');
});

test('an error that is only rounding has no estimate to trust', () => {
  expect(go("y' = 2t, y(0) = 1, t = 0..3", { scheme: 'correction' }).message).toContain('down at rounding');
});

test('a component with a wrong estimate is named, though its error is small', () => {
  const { message } = go("x' = x, y' = 1e-6 sqrt(t), x(0) = 1, y(0) = 0, t = 0..1", {
    scheme: 'three-grids',
    method: 'rk4',
    steps: 5,
  });
  expect(message).toMatch(/confirm the final error estimate in x, .* but not in y/);
});

test('no estimate is confirmed after a smooth pulse was passed over', () => {
  const text = "y' = y + exp(-((t - 2.3456)/1e-5)^2)/1e-5, y(0) = 1, t = 0..5";
  expect(go(text, { scheme: 'correction' }).message).toMatch(
    /whole pulse .* Do not trust the error estimate/,
  );
});

test('the check changes nothing but the message', () => {
  const setup = resolveRun(WAVE[0], { scheme: 'three-grids' });
  const { message, doubtful: _, ...checked } = runToEnd(setup).summary;
  expect(message).toBeDefined();
  expect(runToEnd(unchecked(setup)).summary).toEqual(checked);
});
