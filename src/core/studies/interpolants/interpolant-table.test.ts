import { expect, it } from 'vitest';
import { findProblem } from '../../../catalog/problems.ts';
import { resolveRun } from '../../../scene/resolve.ts';
import targets from '../../../testing/interpolants.data.json';
import { expectClose, REFERENCE_METHODS } from '../../../testing/runs.ts';
import { finish } from '../../base/task.ts';
import { runToEnd } from '../../schemes/run.ts';
import { SMOOTH_KINDS } from '../../stepping/dense/smooth-interpolants.ts';
import { errorRatio } from './interpolant-ratio.ts';
import { orbitRow } from './interpolant-table.ts';
import { computeReference } from '../reference/reference.ts';
import { truthOf } from '../reference/truth.ts';

const ORBITS = { 0.1: 'detest-d1', 0.5: 'detest-d3', 0.9: 'detest-d5' };

it.each(targets.ratios)('r(σ) of $name', ({ sigma, tauMax, norm, independent, published }) => {
  for (const kind of SMOOTH_KINDS)
    sigma.forEach((s, i) => {
      const r = errorRatio(kind, s, { tauMax, norm: norm === 'max' ? 'max' : 'euclidean' });
      expectClose(r / independent[kind][i], 1, 1e-8, kind);
      if (published) expectClose(r / published[kind][i], 1, 0.05, kind);
    });
});

it.each(targets.orbits)('the orbit with ε = $eccentricity at $tolerance', (target) => {
  const { equations } = findProblem(ORBITS[target.eccentricity]);
  const setup = resolveRun(equations, { scheme: 'adaptive', rules: 'higham-1991', atol: target.tolerance });
  const { summary, ...solved } = runToEnd(setup);
  const { steps, rejected, yEnd, globalRatios, ...figures } = target.independent;
  expect(summary).toMatchObject({ steps, rejected, evaluations: 1 + 6 * (steps + rejected) });
  expectClose(summary.y, yEnd, 1e-7);

  const truth = truthOf(setup.problem, finish(computeReference(setup.problem, REFERENCE_METHODS)));
  const row = finish(orbitRow({ ...setup, ...solved }, REFERENCE_METHODS, truth));
  for (const [name, value] of Object.entries(figures)) expectClose(row[name] / value, 1, 1e-3, name);
  for (const kind of SMOOTH_KINDS) expectClose(row.globalRatios[kind], globalRatios[kind], 1e-3, kind);
  for (const [name, printed] of Object.entries(target.published))
    expect(Number(name.startsWith('d') ? row[name].toPrecision(2) : row[name].toFixed(1)), name).toBe(
      printed,
    );
});
