import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solve } from '../../../api/index.ts';
import { expectClose, run } from '../../../testing/runs.ts';
import { SCHEMES } from '../../schemes/index.ts';

const { asin, sqrt, PI } = Math;
const solved = (equations, one) => solve({ version: 1, problem: { equations }, runs: [one] }).runs[0];
const timesOf = (...setup: Parameters<typeof run>) =>
  run(...setup)
    .trace.marks.filter(({ kind }) => kind === 'event')
    .map(({ t }) => t);
const FOR_SYSTEMS = SCHEMES.map(({ id }) => id).filter((id) => id !== 'taylor-lagrange');

describe('several crossings inside one step', () => {
  const BALL = "y'' = -9.81, y(0) = 0, y'(0) = 10, t = 0..5";

  it.each(FOR_SYSTEMS)('stop a ball on its way up, with %s', (scheme) => {
    expectClose(solved(`${BALL}, stop when y > 3`, { scheme }).t, (10 - sqrt(100 - 6 * 9.81)) / 9.81, 1e-12);
  });

  it('include the return to a zero at the start', () => {
    expectClose(timesOf(`${BALL}, stop when y = 0`, 'rk4', 'fixed', { steps: 1 }), [20 / 9.81], 1e-14);
  });

  it('keep to their direction', () => {
    const times = timesOf(`${BALL}, event y = 3 falling`, 'rk4', 'fixed', { steps: 1 });
    expectClose(times, [(10 + sqrt(100 - 6 * 9.81)) / 9.81], 1e-14);
  });

  it('are the zeros of any cubic, however close', () => {
    const gap = fc.integer({ min: -4, max: 0 }).map((power) => 0.9 * 10 ** power);
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 20 }), gap, gap, (tenths, first, second) => {
        const zeros = [0, first, first + second].map((offset) => tenths / 10 + offset);
        const [a, b, c] = zeros.map((zero) => `(t - ${zero})`);
        const text = `y' = ${a}${b} + ${a}${c} + ${b}${c}, y(0) = ${-zeros[0] * zeros[1] * zeros[2]}, t = 0..4`;
        // Three zeros within 2e-4 part the curve from 0 by less than rounding.
        fc.pre(first + second > 1e-3);
        expectClose(timesOf(`${text}, event y = 0`, 'rk4', 'fixed', { steps: 1 }), zeros, 1e-6);
      }),
      { seed: 14, numRuns: 60 },
    );
  });

  it('are all found when g itself swings', () => {
    const times = timesOf("y' = 1, y(0) = 0, t = 0..10, event sin(100 y) = 0", 'euler', 'fixed', {
      steps: 1,
    });
    expectClose(
      times,
      Array.from({ length: 318 }, (_, k) => ((k + 1) * PI) / 100),
      1e-13,
    );
  });

  it.each(['dormand-prince-5-4', 'dop853', 'verner-6-5', 'radau-iia-5'])(
    'graze a crest with %s',
    (method) => {
      const text = "x'' = -x, x(0) = 0, x'(0) = 1, t = 0..20, stop when x = 0.9999";
      expectClose(solved(text, { method, rtol: 1e-10 }).t, asin(0.9999), 1e-4);
    },
  );

  it('are not made up from rounding', () => {
    const text = "x' = -x, y' = x, x(0) = 1, y(0) = 0, t = 0..5, event x + y = 1";
    expect(timesOf(text, 'rk4', 'fixed', { steps: 3 }).length).toBeLessThanOrEqual(3);
  });
});

describe('a pole', () => {
  it.each([{}, { h: 0.5 }, { h: 1 }, { h: 3 }])('is no crossing, with %j', (options) => {
    expectClose(solved("y' = 1, y(0) = 0, t = 0..3, stop when 1/(y - 1) = 2", options).t, 1.5, 1e-14);
  });

  it('of the tangent is none either, but a jump is one', () => {
    const times = (event) =>
      timesOf(`y' = 1, y(0) = 0, t = 0..5, event ${event}`, 'euler', 'fixed', { steps: 2 });
    expectClose(times('tan y = 1'), [PI / 4, (5 * PI) / 4], 1e-14);
    expectClose(times('floor(y) = 2.5'), [3], 1e-14);
  });
});

describe('an event beyond which f has no value', () => {
  const TANK = "h' = -sqrt(h), h(0) = 1, t = 0..5, stop when h = 0";

  it.each([
    [{}, 1e-4],
    [{ rules: 'scipy' }, 1e-3],
    [{ method: 'dop853' }, 1e-4],
    [{ method: 'radau-iia-5', rtol: 1e-6 }, 1e-4],
    [{ method: 'rk4', h: 0.01 }, 0.011],
    [{ method: 'trapezoidal', h: 0.13 }, 0.13],
    ...SCHEMES.map(({ id }) => [{ scheme: id }, 0.26] as const),
  ] as const)('is met by a draining tank, with %j', (options, within) => {
    const { status, message, t } = solved(TANK, options);
    expect(status).toBe('ok');
    expect(message).toMatch(/^The event “h = 0” ended the run/);
    expect(Math.abs(t - 2)).toBeLessThan(within);
  });

  it('is marked, and a fixed run says that it fell short', () => {
    const { trace, summary } = run(TANK, 'rk4', 'fixed', { h: 0.3 });
    expect(trace.marks).toMatchObject([{ kind: 'event', t: summary.t, row: trace.rows - 1 }]);
    expect(summary.message).toMatch('the next step would pass it');
  });

  it('is met by a fall into a singularity', () => {
    const { status, t } = solved("r'' = -1/r^2, r(0) = 1, r'(0) = 0, t = 0..5, stop when r = 0", {});
    expect(status).toBe('ok');
    expectClose(t, PI / sqrt(8), 1e-5);
  });

  it.each([
    TANK.replace('h = 0', 'h = 2'),
    "h' = 0.2 - sqrt(h), h(0) = 1, t = 0..20, stop when h = 0",
    "y' = -y log(y), y(0) = 10, t = 0..20, stop when y = 0",
    "y' = -y^1.5, y(0) = 10, t = 0..20, stop when y = 0",
    "h' = -sqrt(h), h(0) = 1, t = 0..3, stop when t = 1.9",
  ])('does not excuse a step that leaves the domain for another reason: %s', (text) => {
    const { status, message } = solved(text, { method: 'rk4' });
    expect([status, message]).toEqual(['failed', expect.stringContaining('f is not a number')]);
  });
});

describe('a condition', () => {
  it.each([
    ["y' = 1, y(0) = 0, stop when 1 < y < 2", 1],
    ["y' = -1, y(0) = 3, stop when 1 < y <= 2.5", 0.5],
    ["y' = 1, y(0) = 0, stop when 2 > y > 1.25", 1.25],
    ["y' = 1, y(0) = 0, stop when 1/(y - 1) > 2", 1],
    ["y' = -1, y(0) = 1, stop when sqrt(y) = 0", 1],
  ])('stops %s where it begins to hold', (text, t) => {
    for (const options of [{}, { steps: 7 }]) expectClose(solved(`${text}, t = 0..3`, options).t, t, 1e-12);
  });

  it('gets a warning if it holds from the start', () => {
    const equations = "y' = 1, y(0) = 5, t = 0..3, stop when y > 1";
    expect(solve({ version: 1, problem: { equations } }).warnings).toEqual([
      expect.stringMatching(/^“y > 1” holds from the start/),
    ]);
  });

  it.each([
    ["y' = -y, y(0) = 1, t = 0..30, stop when y < 0", 30],
    ["y' = y (1 - y), y(0) = 0.1, t = 0..40, stop when y > 1", 40],
  ])('is not met by a dip of the interpolant: %s', (text, end) => {
    expect([1e-3, 1e-6].map((rtol) => solved(text, { rtol }).t)).toEqual([end, end]);
  });
});
