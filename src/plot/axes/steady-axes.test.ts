import fc from 'fast-check';
import { expect, test } from 'vitest';
import { steadied } from './steady-axes.ts';

const axis = (from, to, more = {}) => ({ domain: [from, to], label: 'y', ...more });

test('an axis stays while it serves, makes room ahead, and gives way to a much smaller one', () => {
  const shown = axis(0, 10);
  expect(steadied(shown, axis(1, 8))).toBe(shown);
  expect(steadied(shown, axis(0, 20)).domain).toEqual([0, 24]);
  expect(steadied(shown, axis(0, 2)).domain).toEqual([0, 2]);
  expect(steadied(shown, axis(1, 8, { label: 'z' })).domain).toEqual([1, 8]);
});

test('it never hides what should be shown, and a second look changes nothing', () => {
  const ends = fc.uniqueArray(fc.integer({ min: -280, max: 280 }), { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(ends, ends, fc.boolean(), (before, after, log) => {
      const [shown, wanted] = [before, after].map((pair) => ({
        domain: pair.toSorted((a, b) => a - b).map((end) => (log ? 10 ** end : end)),
        label: 'y',
        log,
      }));
      const steady = steadied(shown, wanted);
      expect(steady.domain[0]).toBeLessThanOrEqual(wanted.domain[0]);
      expect(steady.domain[1]).toBeGreaterThanOrEqual(wanted.domain[1]);
      expect(steady.domain.every((end) => Number.isFinite(log ? Math.log(end) : end))).toBe(true);
      expect(steadied(steady, wanted)).toEqual(steady);
    }),
    { seed: 5, numRuns: 500 },
  );
});
