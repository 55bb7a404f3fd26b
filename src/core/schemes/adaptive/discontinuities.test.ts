import { expect, it } from 'vitest';
import { rowsOf, run } from '../../../testing/runs.ts';
import { joinLandings } from '../../stepping/control/landings.ts';

const PAIR = 'dormand-prince-5-4';
const land = (text, method = PAIR, options = {}) =>
  run(text, method, 'adaptive', { discontinuities: 'land', ...options });
const SWITCHING = "y' = 55 - (1.5 - mod(floor(t), 2)) y\ny(0) = 110\nt = 0..4";

it.each([
  ["y' = floor(t)\ny(0) = 0\nt = 0..4", 6, [1, 2, 3]],
  ["y' = ceil(t)\ny(0) = 0\nt = 0..4", 10, [1, 2, 3]],
  ["y' = floor(t)\ny(2) = 0\nt = 2..-2", 2, [1, 0, -1]],
  ["y' = floor(10 t)\ny(0) = 0\nt = 0..0.4", 0.6, [0.1, 0.2, 0.3]],
  ["y' = heaviside(t - 1) + floor(t)\ny(0) = 0\nt = 0..2", 2, [1]],
])('integrates the staircase %j exactly, under any rules', (text, area, stops) => {
  for (const rules of ['hairer', 'scipy', 'vieira', 'higham'])
    for (const method of [PAIR, 'fehlberg-2-3', 'rk4', 'backward-euler']) {
      const { summary, trace } = land(text, method, { rules });
      expect(summary.y[0]).toBeCloseTo(area, 12);
      expect(summary.rejected).toBe(0);
      expect(trace.marks.map(({ t }) => t)).toEqual(stops);
    }
});

it.each(['land', 'land-wrong-branch'])('replays every attempt exactly with %s', (discontinuities) => {
  for (const method of [PAIR, 'fehlberg-2-3', 'rk4']) {
    const { trace, plan } = land(SWITCHING, method, { discontinuities, rtol: 1e-4 });
    for (const row of rowsOf(trace).toReversed()) {
      const { result, estimate } = plan.replay(trace, row);
      expect([result[0], estimate.err]).toEqual([trace.y(row, 0), trace.err(row)]);
    }
  }
});

it('pays for a fresh slope after each stop, and tells of the cut', () => {
  const { trace, plan, summary } = land(SWITCHING, PAIR, { rules: 'higham' });
  expect(summary.evaluations).toBe(1 + 6 * (summary.steps + summary.rejected) + 3);
  const { row } = trace.marks[0];
  expect(plan.replay(trace, row - 1).verdict.limit).toMatch('shortened to land on the stop at 1,');
  expect(plan.replay(trace, row).verdict.limit).toMatch('this step was cut');
  const [pass] = plan.replay(trace, row + 1).passes;
  expect(pass.reused).toBeUndefined();
  expect(pass.stages[0].k[0]).toBe(55 - 0.5 * trace.y(row, 0));
});

it('says that a jump which depends on the solution cannot be landed on', () => {
  const { summary } = land("y' = 1 + heaviside(y - 1)\ny(0) = 0\nt = 0..2");
  expect(summary.message).toMatch('cannot be landed on');
  expect(summary.y[0]).toBeCloseTo(3, 3);
});

it('joins stops that only rounding parts, and keeps the jump', () => {
  const stops = [0.1 + 0.2, 2, 0.3, 0.1, 0, 1].map((t) => ({ t, cause: '', jumps: t === 0.3 }));
  expect(joinLandings({ t0: 0, tEnd: 1 }, stops)).toEqual([stops[3], stops[2]]);
});
