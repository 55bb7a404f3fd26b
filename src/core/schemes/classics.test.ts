import { describe, expect, it } from 'vitest';
import classics from '../../testing/classic-runs.data.json';
import { expectClose, rowsOf, run, setupOf, valueAt } from '../../testing/runs.ts';
import { readProblem } from '../expression/read-problem.ts';
import { planRun } from './run.ts';

describe('fixed steps', () => {
  it.each(classics.fixed)('$method on $problem ends on the target', (target) => {
    const { summary } = run(classics.problems[target.problem], target.method, 'fixed', { h: target.h });
    expect(summary).toMatchObject({ status: 'ok', steps: target.steps, rejected: 0 });
    expectClose(summary.y, target.yEnd, target.tolerance);
    if (target.published) expectClose(summary.y, target.published, 5e-8);
  });

  it.each(classics.fixed.filter(({ first }) => first))('$method on $problem has the first step', (target) => {
    const { problem, method, h, first, tolerance } = target;
    const { trace, plan } = run(classics.problems[problem], method, 'fixed', { h });
    const detail = plan.replay(trace, 1);
    const [pass] = detail.passes;
    const stages = pass.stages.map(({ t, Y, k }) => [t, Y, k]);
    const resultOf = (weights) =>
      pass.y.map((y, i) => y + h * weights.reduce((sum, b, j) => sum + b * pass.stages[j].k[i], 0));
    expectClose(stages, first.stages, tolerance);
    expectClose(detail.result, first.y, tolerance);
    expect(detail.estimate).toBeUndefined();
    if (first.yHat3)
      expectClose(resultOf(pass.results[2].terms.map(({ weight }) => weight.value)), first.yHat3, tolerance);
    if (first.dense)
      expectClose(
        valueAt(plan.interpolant(trace, 1), detail.t + 0.3 * h, first.y.length),
        first.dense,
        tolerance,
      );
    if (first.yHat) {
      const second = run(classics.problems[problem], method, 'fixed', { h, advance: 'bHat' });
      expectClose(second.trace.vector(1), first.yHat, tolerance);
    }
  });
});

describe('adaptive steps', () => {
  it.each(classics.adaptive)('$id', (target) => {
    const events = (target.events ?? []).map(
      ({ g, direction, terminal }) =>
        `${terminal ? 'stop when' : 'event'} ${g} = 0 ${['falling', '', 'rising'][direction + 1]}`,
    );
    const problem = readProblem([classics.problems[target.problem], ...events].join('\n'));
    const { trace, summary, plan } = run(problem, target.method, 'adaptive', target.options);
    expect([summary.steps, summary.rejected, summary.evaluations]).toEqual(target.counts);
    expect(summary.status).toBe(target.status === 'underflow' ? 'failed' : 'ok');
    expect(plan.effective.alpha).toBeCloseTo(1 / target.k - 0.75 * target.options.beta, 15);

    const nodes = [0, ...rowsOf(trace).filter((row) => trace.accepted(row))];
    const marks = (kind) => trace.marks.filter((mark) => mark.kind === kind);
    const found = {
      firstStep: trace.h(1),
      tLast: summary.t,
      yLast: summary.y,
      t: nodes.map((row) => trace.t(row)),
      y: nodes.map((row) => trace.vector(row)),
      rejections: rowsOf(trace)
        .filter((row) => !trace.accepted(row))
        .map((row) => [trace.t(trace.startRow(row)), trace.h(row), trace.err(row)]),
      eventTimes: marks('event').map(({ t }) => t),
      eventIndex: marks('event').map(({ label }) =>
        problem.events.findIndex((event) => event.label === label),
      ),
      stiffAt: marks('stiff').map(({ t }) => t),
      output: target.outputAt?.map((t) =>
        valueAt(plan.interpolant(trace, trace.rowOfNode(trace.nodeAfter(t))), t, summary.y.length),
      ),
    };
    for (const [name, [tolerance, value]] of Object.entries(target.targets))
      expectClose(found[name], value, tolerance, name);
  });

  it.each([
    ['dormand-prince-5-4', {}, { rtol: 1e-6, atol: 1e-6, beta: 0.04, facMin: 0.2, facMax: 10 }],
    ['dormand-prince-5-4', { rtol: 1e-9 }, { atol: 1e-9 }],
    ['dormand-prince-5-4', { rules: 'scipy' }, { rtol: 1e-3, atol: 1e-6, beta: 0, alpha: 0.2 }],
    ['cash-karp-5-4', {}, { beta: 0, estimate: 'embedded' }],
    ['dop853', {}, { beta: 0, alpha: 1 / 8, facMin: 0.333, facMax: 6 }],
    ['dop853', { beta: 0.04 }, { alpha: 1 / 8 - 0.2 * 0.04 }],
    ['dop853', { rules: 'scipy' }, { facMin: 0.2, facMax: 10 }],
    ['rk4', {}, { estimate: 'doubling', alpha: 0.2 }],
  ])('%s with %o takes the defaults of the codes', (method, options, effective) => {
    const plan = planRun(setupOf(classics.problems.pendulum, method, 'adaptive', options));
    expect(plan.effective).toMatchObject(effective);
  });
});
