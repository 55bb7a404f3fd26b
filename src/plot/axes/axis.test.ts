import { expect, test } from 'vitest';
import { ticksOf } from './axis.ts';

test.each([
  [0, 1e-320],
  [0, 1e-305],
  [1e-300, 1.00000000000002e-300],
  [1e16, 1e16 + 4],
  [0, 1e308],
])('an axis from %d to %d has a few ticks, all on it', (low, high) => {
  const values = ticksOf({ domain: [low, high], label: 't' }, 8).map(({ value }) => value);
  expect(values.length).toBeGreaterThan(1);
  expect(values.length).toBeLessThan(20);
  expect(values.filter((value) => !(value >= low && value <= high))).toEqual([]);
});
