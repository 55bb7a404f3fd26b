import { expect, test } from 'vitest';
import { expectClose } from '../../../testing/runs.ts';
import { costRatio, fitAccuracy, overallCostRatio, totalsOf } from './statistics.ts';

/** Runs at 10⁻², 10⁻³, 10⁻⁴ whose error is `factor` tolerances. */
const runs = (factor, calls) =>
  [1e-2, 1e-3, 1e-4].map((tolerance, i) => ({
    tolerance,
    calls: calls[i],
    steps: 10 * (i + 1),
    localError: i,
    deceived: i,
    badlyDeceived: 0,
    globalError: factor * tolerance,
  }));

test('totals count the deceived among all steps, and leave out gaps', () => {
  const totals = totalsOf([...runs(1, [100, 200, 400]), { gap: 'No.' }]);
  expect(totals).toEqual({ calls: 700, steps: 60, localError: 2, deceived: 3 / 60, badlyDeceived: 0 });
  expect(totalsOf([{ gap: 'No.' }])).toBeUndefined();
});

test('an accuracy half way between two runs costs the mean of their calls', () => {
  const { intercept, slope, equivalents } = fitAccuracy(runs(Math.sqrt(10), [100, 200, 400]));
  expectClose([intercept, slope], [0.5, 1], 1e-12);
  expectClose(equivalents.flatMap(Object.values), [-2, -2.5, 150, 15, -3, -3.5, 300, 25], 1e-12);
});

test('an error counts as at least a hundredth of the tolerance', () => {
  expect(fitAccuracy(runs(0, [1, 2, 3])).intercept).toBeCloseTo(-2, 12);
});

test('two runs give no fit, and an error that ignores the tolerance gives no equivalents', () => {
  expect(fitAccuracy([...runs(1, [1, 2, 3]).slice(0, 2), { gap: 'No.' }])).toBeUndefined();
  expect(fitAccuracy(runs(1, [1, 2, 3]).map((run) => ({ ...run, globalError: 1 }))).equivalents).toEqual([]);
});

test('costs are compared at equal accuracy, not at equal tolerance', () => {
  const [careful, careless, remote] = [1, 10, 1e6].map((factor) =>
    fitAccuracy(runs(factor, [100, 200, 400])),
  );
  expect(costRatio(careless, careful)).toBeCloseTo(2, 12);
  expect(overallCostRatio([careless, remote], [careful, careful])).toEqual({
    ratio: expect.closeTo(2, 12),
    problems: 1,
  });
});
