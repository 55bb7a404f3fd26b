import { expect, test } from 'vitest';
import { resolveRun } from '../../../scene/resolve.ts';
import { cases, problems } from '../../../testing/correction.data.json';
import { runToEnd } from '../run.ts';

const gap = (values, targets) => Math.max(...targets.map((target, i) => Math.abs(values[i] - target)));

test.each(cases.map((each) => [each.problem, Object.values(each.run).join(' '), each]))(
  'Problem %s, %s',
  (problem, _, { run, q, counts, error, estimate, tolerance, published }) => {
    const { equations, yEnd } = problems[problem];
    const control = q && { control: 'chapter-6', alpha: 1 / q };
    const setup = resolveRun(equations, { scheme: 'correction', ...run, ...control });
    const { steps, rejected, evaluations, y, errorEstimate } = runToEnd(setup).summary;
    const ourError = y.map((value, i) => value - yEnd[i]);
    expect([steps, rejected]).toEqual(counts);
    expect(gap(ourError, error)).toBeLessThanOrEqual(tolerance);
    expect(gap(errorEstimate, estimate)).toBeLessThanOrEqual(tolerance);
    if (!published) return;

    const printed = (values) => 1e-3 * Math.max(...values.map(Math.abs));
    expect(gap(ourError, published.error)).toBeLessThanOrEqual(printed(published.error));
    expect(gap(errorEstimate, published.estimate)).toBeLessThanOrEqual(printed(published.estimate));
    // The tables charge a rejected block for its first slope, which it already has.
    expect(evaluations + rejected).toBe(published.evaluations);
  },
);
