import { describe, expect, it } from 'vitest';
import classics from '../../testing/classic-runs.data.json';
import { expectClose, rowsOf, run, setupOf, STIFF_VAN_DER_POL, valueAt } from '../../testing/runs.ts';
import { finish } from '../base/task.ts';
import { CHUNK_ROWS, Trace } from '../stepping/trace/trace.ts';
import { layoutOf, planRun, runToEnd, startRun } from './run.ts';

const FORCED = "y'' = 3 (1 - y^2) y' - y + cos(3t)\ny(0.1) = 2\ny'(0.1) = 0\nt = 0.1..9";

describe('a replay', () => {
  it.each([
    [FORCED, 'dormand-prince-5-4', {}],
    [FORCED, 'dormand-prince-5-4', { rules: 'scipy', maxStep: 0.3 }],
    [FORCED, 'dormand-prince-5-4', { advance: 'bHat', perUnitStep: true }],
    [FORCED, 'bogacki-shampine-3-2', { estimate: 'doubling' }],
    [FORCED, 'dop853', {}],
    [FORCED, 'rk4', {}],
    [FORCED, 'trapezoidal', {}],
    [FORCED, 'sdirk-4-3', {}],
    [STIFF_VAN_DER_POL, 'radau-iia-5', {}],
  ])('gives the very numbers of run %#, rejected attempts too', (text, method, options) => {
    const { trace, summary, plan } = run(text, method, 'adaptive', { rtol: 1e-4, ...options });
    expect(summary.rejected).toBeGreaterThan(0);
    for (const row of rowsOf(trace).toReversed()) {
      const { h, result, estimate, verdict } = plan.replay(trace, row);
      expect([...result, estimate.err, verdict.accepted]).toEqual([
        ...trace.vector(row),
        trace.err(row),
        trace.accepted(row),
      ]);
      expect(estimate.measure(estimate.delta)).toBe(estimate.parts?.[0] ?? estimate.err);
      if (verdict.nextH === undefined || verdict.limit) continue;
      const { safety, alpha, beta, errPrevious, nextH } = verdict;
      expect(nextH / h).toBeCloseTo(safety * estimate.err ** -alpha * errPrevious ** beta, 9);
    }
  });

  it.each(['dormand-prince-5-4', 'rk4', 'gauss-4'])(
    'gives the very numbers of a fixed run of %s',
    (method) => {
      const { trace, plan } = run(FORCED, method, 'fixed', { h: 0.07 });
      for (const row of rowsOf(trace)) expect(plan.replay(trace, row).result).toEqual(trace.vector(row));
    },
  );

  it('tells where first slopes came from, and what limited the next step', () => {
    const { trace, plan } = run(FORCED, 'dormand-prince-5-4', 'adaptive', { firstStep: 5, maxStep: 5 });
    const details = rowsOf(trace).map((row) => plan.replay(trace, row));
    const node = trace.rowOfNode(1);
    expect([0, 1, node].map((i) => details[i].passes[0].reused)).toEqual([
      undefined,
      'same-start',
      'last-stage',
    ]);
    expect(details[0].verdict.limit).toMatch(/0.2 of its length/);
    expect(details.at(-2).verdict.limit).toMatch(/land on the end/);
    expect(details.at(-1).verdict.nextH).toBeUndefined();
  });

  it('joins the two halves of a doubled step', () => {
    const { trace, plan } = run(FORCED, 'rk4', 'adaptive');
    const { t, h, passes } = plan.replay(trace, trace.rowOfNode(5));
    const u = plan.interpolant(trace, trace.rowOfNode(5));
    expectClose(
      [0.5, 1].map((theta) => valueAt(u, t + theta * h, 2)),
      [passes[1].result, passes[2].result],
      1e-14,
    );
  });
});

describe('a run under way', () => {
  const long = (steps, more = {}) => setupOf(classics.problems.pendulum, 'rk4', 'fixed', { steps, ...more });

  it.each([20 * CHUNK_ROWS - 1, 20_000])(
    'streams the trace of %d steps, whose chunks may be transferred',
    (steps) => {
      const setup = long(steps);
      const started = startRun(setup);
      const streamed = new Trace(layoutOf(setup, planRun(setup)));
      const receive = () => {
        const update = started.flush();
        streamed.append(structuredClone(update, { transfer: update.chunks.map(({ buffer }) => buffer) }));
        expect(started.summary().y).toEqual([...streamed.vector(streamed.rows - 1)]);
      };
      const pauses = [];
      for (const fraction of started.task) {
        pauses.push(fraction);
        expect(started.summary().status).toBe('running');
        receive();
      }
      receive();
      const { trace, summary } = runToEnd(setup);
      expect(pauses.length).toBeGreaterThan(3);
      expect(started.summary()).toEqual(summary);
      expect(streamed.rows).toBe(steps + 1);
      expect(rowsOf(trace).every((row) => streamed.y(row, 1) === trace.y(row, 1))).toBe(true);
    },
  );

  it('stops at the limit of attempts, but may use the last of them', () => {
    expect(runToEnd(long(100, { maxSteps: 100 })).summary.status).toBe('ok');
    const { summary } = runToEnd(long(101, { maxSteps: 100 }));
    expect(summary).toMatchObject({ status: 'failed', steps: 100 });
    expect(summary.message).toMatch(/t = 9.90\d+, at the limit of 100 attempted steps/);
  });

  it('stops at the limit of memory', () => {
    const started = startRun(long(90_000), 1e6);
    finish(started.task);
    expect(started.summary().message).toMatch(/memory limit of 1 MB/);
    expect(started.flush().chunks.reduce((bytes, chunk) => bytes + chunk.byteLength, 0)).toBeLessThanOrEqual(
      1e6,
    );
  });
});
