import { expect, test } from 'vitest';
import { RECURRENCES } from '../../../core/schemes/pseudo-rk/theory.ts';
import { runToEnd } from '../../../core/schemes/run.ts';
import { compareBlock } from '../../../core/studies/sweeps/block-comparison.ts';
import { errorRatio } from '../../../core/studies/interpolants/interpolant-ratio.ts';
import { measuresOf, revealed, setupsOf } from '../../../testing/lesson-runs.ts';
import { blockFormulae } from './block-formulae.ts';
import { gaussLegendre } from './gauss-legendre.ts';
import { smoothInterpolants } from './smooth-interpolants.ts';
import { twoStep } from './two-step.ts';

/** The order that a step's first run shows between `steps` and twice as many. */
function observedOrder(lesson, step, steps, options) {
  const scene = revealed(lesson, step);
  const runs = [steps, 2 * steps].map((count) => ({
    ...scene.runs[0],
    ...options,
    h: undefined,
    steps: count,
  }));
  const [coarse, fine] = measuresOf({ ...scene, runs }, 'error');
  return Math.log2(coarse / fine);
}

test.each([
  ['the block', 5, blockFormulae, 3, 64, {}],
  ['two Gauss points', 4, gaussLegendre, 4, 32, {}],
  ['three Gauss points', 6, gaussLegendre, 5, 32, { m: 3 }],
  ['the two-step method', 5, twoStep, 2, 64, {}],
])('%s: order %i', (_, order, lesson, step, steps, options) => {
  expect(Math.abs(observedOrder(lesson, step, steps, options) - order)).toBeLessThan(0.2);
});

test('a whole attempt costs 11 evaluations, and an abandoned one 7', () => {
  const scene = revealed(blockFormulae, 2);
  const [[steps], [failed], [cost]] = ['steps', 'rejected', 'evaluations'].map((of) => measuresOf(scene, of));
  const [abandoned] = measuresOf(scene, 'marks', 'abandoned');
  // Each accepted block also needs the slope at its end, and the run needs one at its start.
  expect(cost).toBe(11 * (steps + failed - abandoned) + 7 * abandoned + steps + 1);
});

test('the error falls back at every quadrature', () => {
  const { trace } = runToEnd(setupsOf(revealed(gaussLegendre, 2))[0]);
  const errorAt = (row) => Math.abs(trace.vector(row)[0] - Math.exp(trace.t(row)));
  for (const row of [4, 8, 12, 16]) expect(errorAt(row)).toBeLessThan(errorAt(row - 1));
});

test('the parasite’s factors are 0.3 and 5, and more steps make Y₄ a billion times worse', () => {
  // The roots multiply to −Q(0), and the other is 1.
  expect(RECURRENCES[5][0][0]).toBeCloseTo(0.3, 2);
  expect(RECURRENCES[4][0][0]).toBeCloseTo(5, 12);
  const [few, many] = measuresOf(revealed(twoStep, 4), 'error');
  expect(many / few).toBeGreaterThan(1e9);
});

test('RK4 is stable over three times as far as the two-step method', () => {
  const [own, rival] = measuresOf(revealed(twoStep, 2), 'realInterval');
  expect(rival / own).toBeGreaterThan(3);
});

test('the jumps shrink about 16-fold for two digits, and the bump removes them', () => {
  const [loose, tight] = measuresOf(revealed(smoothInterpolants, 3), 'largestJump', 'p5');
  expect(Math.abs(loose / tight / 16 - 1)).toBeLessThan(0.15);
  expect(measuresOf(revealed(smoothInterpolants, 4), 'largestJump', 'q57')).toEqual([0]);
});

test('two ordinary steps reach 11.79 for 10 evaluations', () => {
  const { twice } = compareBlock(setupsOf(revealed(blockFormulae, 4))[0].method);
  expect(twice.interval).toBeCloseTo(11.79, 2);
  expect(twice.evaluations).toBe(10);
});

test('the price of smoothness is below 1 for equal steps, and climbs like σ³', () => {
  const price = (sigma) => errorRatio('q57', sigma, { tauMax: 1, norm: 'euclidean' });
  expect(price(1)).toBeLessThan(1);
  expect(Math.log2(price(8) / price(4))).toBeCloseTo(3, 0);
});
