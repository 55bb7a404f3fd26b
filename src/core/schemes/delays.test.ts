import { describe, expect, it } from 'vitest';
import { methodById, METHODS } from '../../catalog/methods.ts';
import { findProblem } from '../../catalog/problems.ts';
import data from '../../testing/delays.data.json' with { type: 'json' };
import { expectClose, REFERENCE_METHODS, rowsOf, run, setupOf, valueAt } from '../../testing/runs.ts';
import { finish } from '../base/task.ts';
import { readProblem } from '../expression/read-problem.ts';
import { breakpoints, MOST_BREAKPOINTS } from '../stepping/delays/breakpoints.ts';
import { localSolution } from '../studies/reference/local-solution.ts';
import { computeReference } from '../studies/reference/reference.ts';
import { truthOf } from '../studies/reference/truth.ts';
import { fixed } from './fixed.ts';
import { planRun, runToEnd, startRun } from './run.ts';
import { Unsuited } from './unsuited.ts';

const TIMES = Array.from({ length: 101 }, (_, i) => (40 * i) / 100);
const textOf = (id) => findProblem(id)?.equations ?? '';
const gap = (a, b) => Math.hypot(...a.map((x, i) => x - b[i])) / Math.hypot(...b);
const reference = (text) => {
  const problem = readProblem(text);
  return truthOf(problem, finish(computeReference(problem, REFERENCE_METHODS)));
};

/** By the method of steps y is 1 − t, then that plus (t − 1)²/2, then less (t − 2)³/6. */
const DECAY = "y' = -y(t - 1), y(t) = 1 for t <= 0, t = 0..3";
/** Here y jumps at 0. It is 1, then 2 − t, then that plus (t − 2)²/2. */
const KICKED = "y' = -y(t - 1), y(t) = 0 for t < 0, y(0) = 1, t = 0..3";
/** The history steps up at −½, so y is 1, then 3/2 − t from ½ on, plus (t − 3/2)²/2 from 3/2 on. */
const STEPPED = "y' = -y(t - 1), y(t) = heaviside(t + 0.5) for t <= 0, t = 0..2";

describe('the delay experiments of Higham 1993', () => {
  it.each(data.cases)('$name', ({ problem, method, interpolant, deltas, stops, ...target }) => {
    const truth = data.truth[problem];
    function ratios(delta) {
      const options = { rules: 'higham', rtol: delta, atol: delta, interpolant };
      const { trace, plan, summary } = runToEnd(setupOf(textOf(problem), method, 'adaptive', options));
      expect(trace.marks.filter(({ kind }) => kind === 'breakpoint').map(({ t }) => t)).toEqual(stops);
      const at = (t) =>
        valueAt(plan.interpolant(trace, trace.rowOfNode(trace.nodeAfter(t))), t, truth[0].length);
      return { summary, curve: TIMES.map((t, j) => at(t).map((y, i) => (y - truth[j][i]) / delta)) };
    }
    const runs = [...deltas, deltas[2] / 2].map(ratios);
    runs.slice(0, 3).forEach(({ summary, curve }, k) => {
      expect(Math.abs(summary.steps - target.steps[k])).toBeLessThanOrEqual(1);
      expect(Math.abs(summary.rejected - target.rejected[k])).toBeLessThanOrEqual(1);
      expectClose(Math.max(...curve.flat().map(Math.abs)), target.maxRatio[k], 0.01);
      const misses = target.ratioEvery10th[k].flatMap((row, j) => row.map((r, i) => r - curve[10 * j][i]));
      expectClose(
        misses,
        misses.map(() => 0),
        0.02,
      );
    });
    const [, loose, tight, halved] = runs.map(({ curve }) => curve.flat());
    const scatter = gap(tight, halved);
    expectClose([scatter, gap(loose, tight)], [target.scatter, target.drift], 0.01);
    expect(scatter < 0.1 ? 'settles' : scatter > 0.15 ? 'scatters' : 'unclear').toBe(target.verdict);
  });
});

describe('runs with delays', () => {
  const RUNS = [
    ['rk4', 'fixed', { h: 1 }],
    ['rk4', 'fixed', { h: 0.1 }],
    ['radau-iia-5', 'fixed', { h: 0.5, interpolant: 'L4' }],
    ['dormand-prince-5-4', 'adaptive', {}],
    ['dormand-prince-5-4', 'adaptive', { discontinuities: 'land', rules: 'scipy' }],
    ['dop853', 'adaptive', {}],
    ['rk4', 'adaptive', {}],
    ['rk4', 'adaptive', { interpolant: 'L3' }],
    ['radau-iia-5', 'adaptive', {}],
  ] as const;

  it.each(RUNS)('%s, %s, %o is exact on polynomial pieces', (method, scheme, options) => {
    expectClose(run(DECAY, method, scheme, options).summary.y, [-1 / 6], 1e-12);
    expectClose(run(KICKED, method, scheme, options).summary.y, [-0.5], 1e-12);
  });

  it.each(RUNS)('%s, %s, %o replays bit for bit, in any order', (method, scheme, options) => {
    const text = "y' = -y y(t - 0.7) + cos(y(t - 2)), y(t) = sin t for t <= 0, y(0) = 1, t = 0..12";
    const { trace, plan, summary } = run(text, method, scheme, options);
    expect(summary.status).toBe('ok');
    for (const row of rowsOf(trace).toReversed()) {
      expect(trace.h(row)).toBeLessThanOrEqual(0.7 + 1e-14);
      expect(plan.replay(trace, row).result).toEqual(trace.vector(row));
    }
  });

  it.each(METHODS.map(({ id }) => id).filter((id) => methodById(id).order >= 3))(
    '%s keeps its tolerance',
    (method) => {
      // By the method of steps, y(10) = Σ (−1)^k (11 − k)^k / k!.
      const exact = 0.020241126543209878;
      for (const rtol of [1e-6, 1e-9]) {
        const { summary } = run(DECAY.replace('0..3', '0..10'), method, 'adaptive', { rtol });
        // Without local extrapolation the errors of the steps add up.
        const allowed = methodById(method).bHat ? 5 : summary.steps;
        expect(Math.abs(summary.y[0] - exact)).toBeLessThan(allowed * rtol);
      }
    },
  );

  it('keeps the tolerance between the long steps of a stiff run', () => {
    // The solution is sin 5t, and each error in its past is handed on almost whole.
    const text =
      "y' = -1000 (y - sin(5t)) + 900 (y(t - 1) - sin(5t - 5)) + 5 cos(5t), y(t) = sin(5t) for t <= 0, t = 0..6";
    for (const method of ['radau-iia-5', 'sdirk-4-3'])
      expectClose(run(text, method, 'adaptive', { rtol: 1e-6 }).summary.y, [Math.sin(30)], 2e-5, method);
  });

  it('keeps order 4 with RK4 and L4, and drops to 3 with L3', () => {
    const order = (interpolant) => {
      const [coarse, fine] = [1 / 128, 1 / 256].map((h) => {
        const { y } = run(textOf('disease'), 'rk4', 'fixed', { h, interpolant }).summary;
        return Math.abs(y[0] - data.truth.disease[100][0]);
      });
      return Math.log2(coarse / fine);
    };
    expectClose([order('L4'), order('L3')], [4, 3], 0.1);
  });

  it('keeps the pasts of two runs apart when they take turns', () => {
    const setups = [1e-3, 2e-3].map((h) => setupOf(textOf('delayed-logistic'), 'heun', 'fixed', { h }));
    const runs = setups.map((setup) => startRun(setup));
    while (runs.map(({ task }) => task.next().done).includes(false));
    expect(runs.map((each) => each.summary())).toEqual(setups.map((setup) => runToEnd(setup).summary));
  });

  it('counts evaluations, and says when it cuts a step', () => {
    const { summary } = run(DECAY, 'rk4', 'fixed', { h: 2 });
    expect(summary).toMatchObject({
      steps: 3,
      evaluations: 13,
      message: expect.stringContaining('cut to 1'),
    });
  });

  it('stops at an event', () => {
    expectClose(run(`${DECAY}, stop when y = -0.375`, 'rk4', 'fixed', { h: 1 }).summary.t, 1.5, 1e-12);
  });

  it('bounds the breakpoints, and keeps the roughest', () => {
    const lags = [2, 3, 5, 7, 11, 13].map(Math.sqrt);
    const sum = lags.map((lag) => `y(t - ${lag})`).join(' + ');
    const times = breakpoints(readProblem(`y' = ${sum}, history y = 1, t = 0..40`), 8).map(({ t }) => t);
    expect(times).toHaveLength(MOST_BREAKPOINTS);
    expect(times).toEqual(expect.arrayContaining(lags));
  });

  it('is refused by a scheme that does not take delays', () => {
    const setup = { ...setupOf(DECAY, 'rk4', 'fixed'), scheme: { ...fixed, takesDelays: undefined } };
    expect(() => planRun(setup)).toThrow(Unsuited);
  });
});

describe('the true solution with delays', () => {
  it.each(['delayed-logistic', 'disease'])('matches the Taylor series for %s', (id) => {
    const { at, trustedUntil } = reference(textOf(id));
    expect(trustedUntil).toBe(40);
    expectClose(
      TIMES.map((t) => valueAt(at, t, data.truth[id][0].length)),
      data.truth[id],
      1e-12,
    );
  });

  it('crosses the echoes of jumps', () => {
    expectClose(valueAt(reference(KICKED).at, 3), [-0.5], 1e-13);
    expectClose(valueAt(reference(STEPPED).at, 2), [-0.375], 1e-13);
    expectClose(run(STEPPED, 'dormand-prince-5-4', 'adaptive', { rtol: 1e-9 }).summary.y, [-0.375], 1e-6);
  });

  it('follows the run’s own past through a step', () => {
    const { trace, plan } = run(DECAY, 'euler', 'fixed', { h: 1, interpolant: 'L3' });
    const { t, y, h, ordinary } = plan.replay(trace, 2);
    const local = ordinary && localSolution(ordinary, REFERENCE_METHODS, t, y, h);
    expectClose(local ? valueAt(local.at, 2) : [], [-0.5], 1e-13);
    expect(localSolution(readProblem(DECAY), REFERENCE_METHODS, t, y, h)).toBeUndefined();
  });
});
