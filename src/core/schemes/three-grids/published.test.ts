import { expect, test } from 'vitest';
import { findProblem } from '../../../catalog/problems.ts';
import { resolveRun } from '../../../scene/resolve.ts';
import { truthTask } from '../../../jobs/runs.ts';
import data from '../../../testing/three-grids.data.json' with { type: 'json' };
import { valueAt } from '../../../testing/runs.ts';
import { memoize } from '../../base/memo.ts';
import { finish } from '../../base/task.ts';
import { extraColumn } from '../../stepping/trace/trace.ts';
import { regionShares, rTrueShares, suiteShares, trustPoints } from '../../studies/error/trust.ts';
import { runToEnd } from '../run.ts';
import { ratioBounds } from './bounds.ts';
import { eta } from './estimates.ts';

const casesOf = (kind) => data.cases.filter((each) => each.kind === kind);
const SUITE = ['a', 'b', 'c', 'd', 'e'].flatMap((letter) =>
  [1, 2, 3, 4, 5].map((i) => `detest-${letter}${i}`),
);

const truthFor = memoize((id) => finish(truthTask(findProblem(id).equations)), SUITE.length);
const runOn = (id, options) =>
  runToEnd(resolveRun(findProblem(id).equations, { scheme: 'three-grids', ...options }));
const pointsOn = (id, options) => trustPoints(runOn(id, options).trace, truthFor(id));

function expectWithin(values, targets, tolerance) {
  expect(values).toHaveLength(targets.length);
  const gaps = targets.map((target, i) => (target === null ? 0 : Math.abs(values[i] - target)));
  expect(Math.max(...gaps), values.join()).toBeLessThanOrEqual(tolerance);
}

/** Checks the errors, estimates and ratios at the last node of RGERK and GERK. Returns their summaries. */
function expectFigures({ problem, component, target, tolerance }, options) {
  const [three, two] = ['three', 'two'].map((grids) => runOn(problem, { ...options, grids }));
  const { trace, summary } = three;
  const i = component - 1;
  const truth = valueAt(truthFor(problem).at, summary.t, summary.y.length)[i];
  const column = (name) => trace.value(extraColumn(trace.layout, name) + i, trace.rowOfNode(trace.nodes - 1));
  const lastPoint = (run) =>
    trustPoints(run.trace, truthFor(problem)).findLast((point) => point.component === i);
  const figures = {
    eps1: column('wholeSteps') - truth,
    eps2: column('halfSteps') - truth,
    eps3: summary.y[i] - truth,
    est1: column('firstEstimate'),
    est2: summary.errorEstimate[i],
    rTrue: lastPoint(three).rTrue,
    rEst: lastPoint(three).rEst,
    rTrue1: column('firstEstimate') / (summary.y[i] - truth),
    rTrueGerk: lastPoint(two).rTrue,
  };
  for (const [name, value] of Object.entries(figures))
    expect(Math.abs(value / target[name] - 1), name).toBeLessThanOrEqual(tolerance.relative);
  return [three.summary, two.summary];
}

test('η for orders 1 to 8', () => {
  expect([1, 2, 3, 4, 5, 6, 7, 8].map(eta)).toEqual([
    1,
    2 / 3,
    13 / 25,
    4 / 9,
    121 / 301,
    26 / 69,
    1093 / 3025,
    328 / 933,
  ]);
});

test.each(casesOf('bounds'))('Table 2, c = $c', ({ c, target, tolerance }) => {
  const [top, bottom] = c.split('/');
  const { rEst, rTrue } = ratioBounds(top / bottom, 5);
  expectWithin([...rEst, ...rTrue], target, tolerance.absolute);
});

test.each(casesOf('adaptive'))('Table $table, rtol $rtol, atol $atol, step $afterStep', (each) => {
  const { rtol, atol, afterStep, target, tolerance } = each;
  const maxSteps = afterStep === 'last' ? undefined : target.accepted + target.rejected;
  const [three, two] = expectFigures(each, { rtol, atol, maxSteps });
  expect(three).toMatchObject({ steps: target.accepted, rejected: target.rejected, evaluations: target.nd });
  expect(two.evaluations).toBe(target.ndGerk);
  expectWithin([three.t], [target.t], tolerance.t);
});

test.each(casesOf('fixed'))('$coarseSteps equal steps of $method', (each) => {
  const [three] = expectFigures(each, { method: each.method, steps: each.coarseSteps });
  expect(three.steps).toBe(each.coarseSteps);
});

test.each(casesOf('census'))('Table 7', ({ problem, rtol, atol, target, tolerance }) => {
  expect(runOn(problem, { rtol, atol }).summary).toMatchObject({
    steps: target.accepted,
    rejected: target.rejected,
  });
  const points = pointsOn(problem, { rtol, atol });
  expectWithin(regionShares(points), target.regions, tolerance.points);
  expectWithin(rTrueShares(points), target.rTrueBins, tolerance.points);
  expectWithin(
    rTrueShares(pointsOn(problem, { rtol, atol, grids: 'two' })),
    target.rTrueGerkBins,
    tolerance.points,
  );
});

test.each(casesOf('suite'))(
  'Tables 11 and 12, rtol $rtol',
  ({ rtol, atol, target, tolerance }) => {
    const { all, large, shareLarge } = suiteShares(SUITE.map((id) => pointsOn(id, { rtol, atol })));
    expectWithin(
      [...all, ...large, shareLarge],
      [...target.all, ...target.large, target.shareLarge],
      tolerance.points,
    );
  },
  30_000,
);
