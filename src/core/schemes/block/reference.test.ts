import { expect, test } from 'vitest';
import { resolveRun } from '../../../scene/resolve.ts';
import { attempts, decay, equal, oneBlock } from '../../../testing/block.data.json';
import { expectClose, rowsOf, valueAt } from '../../../testing/runs.ts';
import { runToEnd } from '../run.ts';
import { outputsOf } from './figures.ts';

function solve(equations, run) {
  const setup = resolveRun(equations, { scheme: 'block', ...run });
  return { ...setup, ...runToEnd(setup) };
}

test.each(oneBlock)('one block of $method', ({ equations, method, tolerance, ...target }) => {
  const { plan, trace } = solve(equations, { method, atol: 1e3, firstStep: 10, plainPair: !target.yMid });
  const { t, h, y, result, estimate, remarks } = plan.replay(trace, 1);
  const [yMid, yMidHat] = remarks?.findLast(({ after }) => after).points.map((point) => point.y) ?? [];
  const ours = {
    yEnd: result,
    endEstimate: estimate.delta,
    yMid,
    midEstimate: yMidHat?.map((value, i) => yMid[i] - value),
    thetas: target.thetas,
    dense: target.thetas?.map((theta) => valueAt(plan.interpolant(trace, 1), t + theta * h, y.length)),
  };
  expect(trace.rows).toBe(2);
  for (const name of Object.keys(target)) expectClose(ours[name], target[name], tolerance, name);
});

test.each(equal)('equal blocks of $method', ({ method, blocks, errors, tolerance }) => {
  const errorWith = (steps) =>
    solve("y' = y cos(t)\ny(0) = 1\nt = 0..4", { method, steps }).summary.y[0] - Math.exp(Math.sin(4));
  expectClose(blocks.map(errorWith), errors, tolerance);
});

test.each(decay)('$name', ({ run, evaluations, errors, slopeErrors, tolerance, ...sizes }) => {
  const { problem, plan, trace, summary } = solve("y' = -y\ny(0) = 1\nt = 0..20", { ...run, firstOutput: 1 });
  const times = evaluations.map((_, i) => i + 1);
  const outputs = outputsOf(problem, plan, trace, times);
  const ours = outputs.map(({ t, y }) => y[0] - Math.exp(-t));
  expect(outputs.map((output) => output.evaluations)).toEqual(evaluations);
  expect(summary.evaluations).toBe(evaluations.at(-1));
  errors?.forEach((error, i) =>
    expectClose(ours[i], error, tolerance.absolute + tolerance.relative * Math.abs(error)),
  );
  slopeErrors?.forEach((error, i) =>
    expectClose(outputs[i].slope[0] + Math.exp(-i - 1), error, run.atol / 5),
  );
  if (errors) return;
  expectClose(Math.log2(Math.max(...ours.map(Math.abs)) / sizes.largestError), 0, 1);
  expectClose(Math.log2(ours.at(-1) / sizes.errorAtEnd), 0, 1);
});

test.each(attempts)('every attempt of $run.method on van der Pol’s equation', (target) => {
  const { problem, plan, trace, summary } = solve(target.equations, target.run);
  expect([summary.evaluations, summary.steps, summary.rejected]).toEqual([
    target.evaluations,
    target.accepted,
    target.rejectedAtHalf + target.rejectedAtEnd,
  ]);
  expect(trace.marks).toHaveLength(target.rejectedAtHalf);
  expectClose(summary.y, target.yEnd, target.run.atol / 100);
  const dense = outputsOf(problem, plan, trace, target.outputs).map(({ y }) => y);
  expectClose(dense, target.dense, target.run.atol / 100);
  for (const row of rowsOf(trace)) {
    const { t, remarks, passes } = plan.replay(trace, row);
    const ours = [
      t,
      trace.h(row),
      remarks[1].readings[0].ratio,
      passes[0].unfinished ? null : trace.err(row),
    ];
    target.attempts[row - 1].forEach((value, i) => {
      expect(ours[i] === null).toBe(value === null);
      expect(Math.abs(ours[i] - value)).toBeLessThanOrEqual(1e-4 * value + (i < 2 ? 0 : 1e-6));
    });
  }
});
