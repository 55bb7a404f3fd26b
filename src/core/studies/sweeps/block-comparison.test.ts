import { expect, test } from 'vitest';
import { methodById } from '../../../catalog/methods.ts';
import { BLOCK_JOBS } from '../../../jobs/block.ts';
import targets from '../../../testing/block-comparison.data.json' with { type: 'json' };
import { finish } from '../../base/task.ts';
import { realStabilityInterval } from '../../stability/intervals.ts';
import { stabilityFunction } from '../../stability/stability-function.ts';
import { errorNorms } from './block-comparison.ts';

const compare = (method) => finish(BLOCK_JOBS.blockComparison({ method }).task);

function expectNear(values, wanted, relative, absolute = 0) {
  expect(values).toHaveLength(wanted.length);
  wanted.forEach((x, i) => expect(Math.abs(values[i] - x)).toBeLessThanOrEqual(relative * x + absolute));
}

test.each(targets.norms)('error norms of $method, row $weights', (target) => {
  const method = methodById(target.method);
  const { raw, weighted } = errorNorms(method.A, target.treeOrder)(method[target.weights]);
  expectNear([raw, weighted, weighted ** 2], [target.raw, target.weighted, target.weightedSquared], 1e-8);
});

test.each(targets.comparisons)('$method against two half steps', (target) => {
  const { block, twice, accuracyRatio, embeddedRatio } = compare(target.method);
  expect([block.evaluations, twice.evaluations]).toEqual([
    target.blockEvaluations,
    target.conventionalEvaluations,
  ]);
  expectNear([block.interval, twice.interval], [target.blockInterval, target.conventionalInterval], 1e-7);
  expectNear(
    [embeddedRatio.raw, embeddedRatio.weighted],
    [target.embeddedRatioRaw, target.embeddedRatioWeighted],
    1e-7,
  );
  expectNear([accuracyRatio?.raw ?? 0], [target.accuracyRatioRaw ?? 0], 1e-7);
});

test.each(targets.highOrders)('norms and intervals of $method', (target) => {
  const method = methodById(target.method);
  const norms = target.treeOrders.map((order) => errorNorms(method.A, order)(method.bHat).weighted);
  const intervals = ['b', 'bHat'].map((row) => realStabilityInterval(stabilityFunction(method, row)));
  expectNear(
    [...norms, ...intervals],
    [...target.embeddedNorms, target.interval, target.embeddedInterval],
    1e-6,
  );
});

test.each([
  ['vieira-block-6-5-s12', 'verner-sharp-6-5', { order: 6, evaluations: 16 }, { order: 7, evaluations: 12 }],
  ['vieira-block-7-6-s16', 'verner-sharp-7-6', { order: 7, evaluations: 22 }, { order: 8, evaluations: 16 }],
])('the first half of %s is %s', (id, pair, twice, block) => {
  const comparison = compare(id);
  expect(comparison).toMatchObject({ twice, block });
  const { twoStepInterval } = targets.highOrders.find(({ method }) => method === pair);
  expectNear([comparison.twice.interval], [twoStepInterval], 1e-6);
});

test.each(targets.midpointRatios)('the interpolant of $method against its midpoint', (target) => {
  const { order, norms, yardsticks } = compare(target.method).interpolant;
  expect([order + 1, yardsticks[0].kind]).toEqual([target.treeOrder, 'midpoint']);
  const ratios = norms.map((norm) => norm / yardsticks[0].norm);
  expectNear(
    [...target.thetas.map((theta) => ratios[Math.round(1000 * theta)]), Math.max(...ratios)],
    [...target.ratios, target.maxOnGridOf1001],
    1e-6,
  );
});

test.each(targets.embeddedRatios)('the interpolant of $method against the thesis’ constant', (target) => {
  const { order, norms, yardsticks } = compare(target.method).interpolant;
  expect(order + 1).toBe(target.treeOrder);
  expectNear(
    norms.filter((_, i) => i % 50 === 0).map((norm) => norm / target.TE),
    target.ratio,
    1e-5,
    1e-6,
  );
  // The constant is a rounded yardstick: two half steps for 6(5), the block's own for 7(6).
  expectNear(
    [yardsticks.find(({ kind }) => kind === (order === 5 ? 'twice' : 'block')).norm],
    [target.TE],
    0.01,
  );
});

test('an ordinary method has no comparison', () => expect(compare('rk4')).toBeNull());
