import { expect, test } from 'vitest';
import { measuresOf, revealed } from '../../../testing/lesson-runs.ts';
import { fixedRun } from '../../ingredients.ts';
import { findLesson } from '../index.ts';

/** A measure of each run, on the scene that a step (from 1) ends with, or on that scene with other runs. */
const measured = (id, step, of, runs) => measuresOf(revealed(findLesson(id), step, runs && { runs }), of);

test.each([
  ['halving h halves Euler’s error', 'euler', 5, 'error', 2],
  ['halving h quarters midpoint’s error', 'midpoint', 5, 'error', 4],
  ['RK4 has a hundredth of midpoint’s error', 'rk4', 6, 'largestError', 1 / 100],
  ['halving h divides RK4’s error by 16', 'order', 2, 'largestError', 16],
])('%s, to within a fifth', (_, id, step, of, factor) => {
  const [first, second] = measured(id, step, of);
  expect(Math.abs(first / second / factor - 1)).toBeLessThan(0.2);
});

test.each([
  ['midpoint', 4, 'error'],
  ['rk4', 6, 'largestError'],
])('the race in %s is fair, and the first run wins', (id, step, of) => {
  expect(new Set(measured(id, step, 'evaluations')).size).toBe(1);
  const errors = measured(id, step, of);
  expect(Math.min(...errors)).toBe(errors[0]);
});

test('Euler meets the target in the rematch', () => {
  expect(measured('midpoint', 6, 'error')[1]).toBeLessThan(0.1);
});

test('Euler gains a digit for each tenth of the step, and would need millions of steps for seven', () => {
  const runs = [fixedRun('euler', 0.5), fixedRun('euler', 0.05)];
  const [coarse, fine] = measured('order', 1, 'largestError', runs);
  expect(Math.log10(coarse / fine)).toBeCloseTo(1, 1);
  expect((measured('order', 1, 'steps', runs)[1] * fine) / 1e-7).toBeGreaterThan(2e6);
});

test('the tableaux have the orders that the lessons give them', () => {
  expect(measured('tableau', 2, 'order')).toEqual([3]);
  expect(measured('order', 4, 'order')).toEqual([3]);
  expect(measured('trees', 2, 'order')).toEqual([2]);
  expect(measured('trees', 5, 'order')).toEqual([2, 3]);
});

test('Euler grows past its limit, and leaves the circle that RK4 keeps to', () => {
  expect(measured('stability', 2, 'error')[0]).toBeGreaterThan(2);
  const [rk4, euler] = measured('stability', 6, 'y');
  expect(rk4).toBeCloseTo(1, 2);
  expect(euler).toBeGreaterThan(3);
});

test('on the stiff problem, the zigzags last and backward Euler is calm', () => {
  expect(measured('stiffness', 2, 'error')[0]).toBeGreaterThan(0.2);
  const [backward, trapezoidal] = measured('stiffness', 7, 'error');
  expect(backward).toBeLessThan(1e-3);
  expect(trapezoidal).toBeCloseTo((24 / 26) ** 15, 2);
});
