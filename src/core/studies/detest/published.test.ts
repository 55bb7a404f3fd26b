import { expect, test } from 'vitest';
import { CLASSES, DETEST_JOBS, problemsOf, TOLERANCES } from '../../../jobs/detest.ts';
import data from '../../../testing/detest-statistics.data.json' with { type: 'json' };
import { memoize } from '../../base/memo.ts';
import { finish } from '../../base/task.ts';
import { fitAccuracy, overallCostRatio, totalsOf } from './statistics.ts';

const SLOW = { timeout: 60_000 };
const NAMES = CLASSES.flatMap(problemsOf);
const FORMULAE = {
  '5(4)': 'vieira-block-5-4-s9',
  'Cash 5(4)': 'cash-block-6-4',
  '6(5)': 'vieira-block-6-5-s12',
  '7(6) cautious': 'vieira-block-7-6-s16',
};

const sweep = (run) =>
  CLASSES.flatMap((letter) => finish(DETEST_JOBS.detest({ run, letter, depth: TOLERANCES.length }).task));
const sweepOf = memoize((code) => sweep({ scheme: 'block', method: FORMULAE[code], code }));

const expectWithin = (value, target, tolerance, what) =>
  expect(Math.abs(value - target), `${what}: ${value} for ${target}`).toBeLessThanOrEqual(tolerance);

test.each(data.totals)('$name: the totals of $code', SLOW, (target) => {
  for (const [i, tolerance] of TOLERANCES.entries()) {
    const outcomes = sweepOf(target.code).map((row) => row[i]);
    const totals = totalsOf(outcomes);
    expect(outcomes.filter(({ gap }) => gap)).toEqual([]);
    for (const count of [target.calls[i], target.printedCalls[i]])
      expectWithin(totals.calls, count, 0.01 * count, `calls at ${tolerance}`);
    for (const count of [target.steps[i], target.printedSteps[i]])
      expectWithin(totals.steps, count, 0.01 * count, `steps at ${tolerance}`);
    for (const share of ['deceived', 'badlyDeceived'])
      expectWithin(totals[share], target[share][i], 0.005, `${share} at ${tolerance}`);
    // The steps of C2 sit at the stability limit, where rounding steers them.
    const { localError } = totalsOf(outcomes.toSpliced(NAMES.indexOf('C2'), 1));
    const largest = target.localErrorWithoutC2[i];
    if (tolerance >= 1e-8) expectWithin(localError, largest, 0.05 * largest, `local error at ${tolerance}`);
  }
});

test.each(data.problems)('the counts of $code on $problem', SLOW, (target) => {
  for (const [i, outcome] of sweepOf(target.code)[NAMES.indexOf(target.problem)].entries())
    for (const [count, slack] of Object.entries({ calls: 20, steps: 1 })) {
      const steered = target.problem === 'C2' && TOLERANCES[i] <= 1e-5;
      const allowed = steered ? 0.15 * target[count][i] : TOLERANCES[i] <= 1e-8 ? slack : 0;
      expectWithin(outcome[count], target[count][i], allowed, `${count} at ${TOLERANCES[i]}`);
    }
});

test.each(data.fits)('$name: the expected accuracy', SLOW, (target) => {
  const { intercept, slope, equivalents } = fitAccuracy(sweepOf(target.code)[NAMES.indexOf(target.problem)]);
  expectWithin(intercept, target.intercept, 0.02, 'intercept');
  expectWithin(slope, target.slope, 0.02, 'slope');
  expect(equivalents.map(({ logAccuracy }) => logAccuracy)).toEqual(target.rows.map(([power]) => power));
  for (const [i, [, logTolerance, calls, steps]] of target.rows.entries()) {
    expectWithin(equivalents[i].logTolerance, logTolerance, 0.02, 'log tolerance');
    expectWithin(equivalents[i].calls, calls, 0.02 * calls, 'calls');
    expectWithin(equivalents[i].steps, steps, 0.02 * steps, 'steps');
  }
});

test.each(data.costs)('the block $code costs $ratio times its base pair', SLOW, ({ code, pair, ratio }) => {
  const base = sweep({ scheme: 'block', method: pair, code, plainPair: true });
  const cost = overallCostRatio(sweepOf(code).map(fitAccuracy), base.map(fitAccuracy));
  expect(cost.problems).toBe(NAMES.length);
  expectWithin(cost.ratio, ratio, 0.02, 'ratio');
});
