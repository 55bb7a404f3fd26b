import { expect, it } from 'vitest';
import { findProblem } from '../../../catalog/problems.ts';
import { expectClose, rowsOf, run } from '../../../testing/runs.ts';
import targets from '../../../testing/step-control.data.json';

const TURNING = findProblem('turning-eigenvalues').equations;

const solve = (problem, { method, atol, safety = 0.9, alpha, beta }) =>
  run(problem, method, 'adaptive', { rules: 'vieira', atol, safety, alpha, beta });

it.each(targets.tours)('(7.5) with $method, atol $atol, safety $safety, β = $beta', (target) => {
  const { summary } = solve(TURNING, target);
  for (const count of ['steps', 'rejected']) {
    expect(summary[count], count).toBeGreaterThanOrEqual(target[count][0]);
    expect(summary[count], count).toBeLessThanOrEqual(target[count][1]);
  }
  for (const i of [0, 1]) expect(Math.abs(summary.y[i] - target.y[i])).toBeLessThanOrEqual(target.yWithin);
});

it.each(targets.rests)('$method comes to rest on the boundary at $degrees°', (target) => {
  const { trace, summary } = solve(
    `x' = a x - b y\ny' = b x + a y\nw = ${target.degrees} pi/180\na = 1000 cos(w)\nb = 1000 sin(w)\nx(0) = 1\ny(0) = 0\nt = 0..3`,
    target,
  );
  expect(Math.abs(1000 * trace.h(trace.rows - 2) - target.radius)).toBeLessThan(1e-5);
  expect(Math.abs(summary.rejected - target.rejected)).toBeLessThanOrEqual(1);
});

it('gives verdicts whose own numbers lead to the next step', () => {
  const { trace, plan } = solve(TURNING, { method: 'vieira-sc-2-1-s3', atol: 1e-3, alpha: 0.35, beta: 0.2 });
  const details = rowsOf(trace).map((row) => plan.replay(trace, row));
  for (const { h, estimate, verdict } of details.slice(0, -1)) {
    const { accepted, safety, alpha, beta, errPrevious, limit, nextH } = verdict;
    expectClose(estimate.err, Math.hypot(...estimate.delta) / 1e-3, 1e-12);
    expect(alpha).toBe(accepted ? 0.35 : 0.5);
    if (!limit) expectClose(nextH / h, safety * estimate.err ** -alpha * errPrevious ** beta, 1e-9);
  }
  expect(details[0].verdict.errPrevious).toBe(1);
  expect(details.some(({ verdict }) => verdict.retry)).toBe(true);
});

it('says so when the floor under err holds a step back', () => {
  const { trace, plan } = solve("y' = 0\ny(0) = 1\nt = 0..1", { method: 'heun-euler-2-1', alpha: 0.1 });
  expect(trace.h(2) / trace.h(1)).toBeCloseTo(9, 9);
  expect(plan.replay(trace, 1).verdict.limit).toBe('an err below 10⁻¹⁰ counts as 10⁻¹⁰');
});
