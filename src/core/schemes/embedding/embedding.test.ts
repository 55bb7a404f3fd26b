import { expect, test } from 'vitest';
import { methodById } from '../../../catalog/methods.ts';
import { expectClose, rowsOf, run } from '../../../testing/runs.ts';
import { extraColumn } from '../../stepping/trace/trace.ts';
import { Unsuited } from '../unsuited.ts';
import { PHI } from './embedding.ts';

const GROWTH = "y' = y\ny(0) = 1\nt = 0..2";
const FORCED = "y'' = 2 (1 - y^2) y' - y + sin(t)\ny(0) = 2, y'(0) = 0\nt = 0..6";
const PAIRS = ['heun-euler-2-1', 'fehlberg-4-5', 'dormand-prince-5-4', 'dop853'];
const SCHEMES = [
  ['fixed', { steps: 60 }],
  ['adaptive', { rtol: 1e-3 }],
] as const;

const valuesOf = (trace, column?) => [0, ...rowsOf(trace)].map((row) => [...trace.vector(row, column)]);
const phiOf = (trace) => valuesOf(trace, extraColumn(trace.layout, PHI));

test('Heun–Euler on y′ = y multiplies by 1.5 to the foot, and by 1.625 to the tip', () => {
  const embedded = run(GROWTH, 'heun-euler-2-1', 'fixed', { h: 0.5, embedding: 'embedded' }).trace;
  expectClose(valuesOf(embedded), [1, 1.625, 1.625 ** 2, 1.625 ** 3, 1.625 ** 4], 0);
  expectClose(phiOf(embedded), [1, 1.5, 1.5 * 1.625, 1.5 * 1.625 ** 2, 1.5 * 1.625 ** 3], 0);
  const plain = run(GROWTH, 'heun-euler-2-1', 'fixed', { h: 0.5, embedding: 'plain' }).trace;
  expectClose(valuesOf(plain), [1, 1.5, 2.25, 3.375, 3.375 * 1.625], 0);
  expectClose(phiOf(plain).slice(1), [1.5, 2.25, 3.375, 3.375 * 1.5], 0);
});

test.each(SCHEMES)(
  '%s: embedded is local extrapolation, and φ of plain the low row, bit for bit',
  (scheme, options) => {
    for (const pair of PAIRS) {
      const [embedded, high, plain, low] = [
        { embedding: 'embedded' },
        { advance: 'b' },
        { embedding: 'plain' },
        { advance: 'bHat' },
      ].map((mode) => run(FORCED, pair, scheme, { ...options, ...mode }));
      expect(valuesOf(embedded.trace)).toEqual(valuesOf(high.trace));
      expect(embedded.summary).toEqual({
        ...high.summary,
        message: expect.stringContaining('local extrapolation'),
      });
      expect(phiOf(plain.trace).at(-1)).toEqual(low.summary.y);
    }
  },
);

test('the rows are told apart by order, and not by place', () => {
  const pair = methodById('heun-euler-2-1');
  const swapped = { ...pair, b: pair.bHat, bHat: pair.b, order: 1, embeddedOrder: 2 };
  for (const embedding of ['embedded', 'plain']) {
    const [one, other] = [pair, swapped].map((method) => run(GROWTH, method, 'fixed', { embedding }).summary);
    expect(other).toEqual(one);
  }
});

test.each(['embedded', 'plain'])(
  '%s: the arrow has the run’s own numbers, and only in accepted steps',
  (embedding) => {
    const { trace, plan, summary } = run(FORCED, 'fehlberg-4-5', 'adaptive', { embedding, rtol: 1e-3 });
    const phi = phiOf(trace);
    expect(summary.rejected).toBeGreaterThan(0);
    for (const row of rowsOf(trace)) {
      const { remarks = [] } = plan.replay(trace, row);
      const expected = trace.accepted(row) ? [phi[row], [...trace.vector(row)]] : [];
      expect(remarks.map(({ points }) => [...points[0].y])).toEqual(expected);
    }
  },
);

test('a terminal event keeps its place', () => {
  const { summary } = run(`${GROWTH}\nstop when y = 3`, 'fehlberg-4-5', 'fixed', { embedding: 'plain' });
  expect(summary.y[0]).toBeCloseTo(3, 12);
});

test.each(SCHEMES)('%s: embedded is local extrapolation with a delay too', (scheme, options) => {
  const delayed = "y' = -y(t - 1)\ny(t) = cos(t) for t <= 0\nt = 0..4";
  const embedded = run(delayed, 'fehlberg-4-5', scheme, { ...options, embedding: 'embedded' });
  expect(valuesOf(embedded.trace)).toEqual(valuesOf(run(delayed, 'fehlberg-4-5', scheme, options).trace));
  expectClose(phiOf(embedded.trace).at(-1), embedded.summary.y, 1e-3);
});

test('it is refused, with an offer, where there is no e to add', () => {
  expect(() => run(GROWTH, 'rk4', 'fixed', { embedding: 'embedded' })).toThrow(Unsuited);
  expect(() => run(GROWTH, 'fehlberg-4-5', 'adaptive', { embedding: 'plain', estimate: 'doubling' })).toThrow(
    Unsuited,
  );
});
