import { expect, test } from 'vitest';
import { findProblem } from '../../../catalog/problems.ts';
import { resolveRun } from '../../../scene/resolve.ts';
import data from '../../../testing/error-embedding.data.json' with { type: 'json' };
import { extraColumn } from '../../stepping/trace/trace.ts';
import { runToEnd } from '../run.ts';
import { PHI } from './embedding.ts';

const COS_10T = "y' = cos(10t)\ny(0) = 0\nt = 0..20";

test.each(data.cases)('$problem $run', ({ problem, run, target, within }) => {
  const scheme = run.steps ? { scheme: 'fixed' } : { scheme: 'adaptive', rules: 'bu' };
  const setup = resolveRun(findProblem(problem)?.equations ?? COS_10T, { ...run, ...scheme });
  const { trace, summary } = runToEnd(setup);
  expect(summary.status).toBe('ok');

  const distance = (y) =>
    Math.hypot(...Array.from<number>(y).map((value, i) => value - data.ends[problem][i]));
  const ours = {
    error: () => distance(summary.y),
    errorOfPhi: () => distance(trace.vector(trace.rows - 1, extraColumn(trace.layout, PHI))),
    positionError: () => distance(summary.y.slice(0, 2)),
    energyError: () => Math.abs(setup.problem.invariants[0].value(0, Float64Array.from(summary.y)) + 0.5),
  };
  for (const name of Object.keys(ours).filter((key) => key in target)) {
    const absolute = name === 'energyError' ? within.energyAbsolute : within.absolute;
    expect(Math.abs(ours[name]() - target[name]), name).toBeLessThanOrEqual(
      within.relative * target[name] + absolute,
    );
  }

  // A retry keeps its first slope, so each rejection costs one evaluation less than nfev counts for it.
  const nfev = setup.method.stages * (summary.steps + summary.rejected);
  expect(summary.evaluations).toBe(nfev - summary.rejected);
  const expected = target.nfev ?? setup.method.stages * run.steps;
  expect(Math.abs(nfev / expected - 1)).toBeLessThanOrEqual(within.nfevRelative ?? 0);
});
