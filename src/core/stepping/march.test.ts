import { expect, it } from 'vitest';
import { expectClose, rowsOf, run } from '../../testing/runs.ts';
import { readProblem } from '../expression/read-problem.ts';

const BALL = readProblem("y'' = -2, y(0) = 1, y'(0) = 0, t = 0..4, event y = 0 falling");
const bounce = (_, y) => y.set([0, -0.8 * y[1]]);
const BOUNCING = { ...BALL, events: [{ ...BALL.events[0], reset: bounce }] };

it.each([
  ['rk4', 'fixed', { h: 0.3 }],
  ['radau-iia-5', 'fixed', { h: 0.3 }],
  ['dormand-prince-5-4', 'adaptive', {}],
  ['rk4', 'pseudo-rk', { h: 0.3 }],
  ['rk4', 'pseudo-rk', {}],
])('restarts %s, %s, %j after each bounce, and replays that exactly', (method, scheme, options) => {
  const { trace, plan, summary } = run(BOUNCING, method, scheme, options);
  // The first fall takes 1, and each flight 0.8 times as long as the one before: 1.6, then 1.28.
  expectClose(
    trace.marks.map(({ t }) => t),
    [1, 2.6, 3.88],
    1e-10,
  );
  expectClose([summary.t, summary.y], [4, [1.024 * 0.12 - 0.12 ** 2, 1.024 - 0.24]], 1e-10);
  const bounces = trace.marks.map(({ row }) => row);
  for (const row of rowsOf(trace).filter((each) => !bounces.includes(each)))
    expect(plan.replay(trace, row).result).toEqual(trace.vector(row));
});

it('keeps a fixed run on its grid after a restart', () => {
  const { trace } = run(BOUNCING, 'rk4', 'fixed', { h: 0.3 });
  expectClose(
    [3, 4, 5, 6].map((row) => trace.t(row)),
    [0.9, 1, 1.2, 1.5],
    1e-14,
  );
});

it('stops a scheme that remembers its past and cannot forget it', () => {
  const { summary } = run(BOUNCING, 'fehlberg-4-5', 'three-grids');
  expect(summary).toMatchObject({
    status: 'failed',
    message: expect.stringMatching(/^This scheme cannot restart/),
  });
  expectClose(summary.t, 1, 1e-10);
});
