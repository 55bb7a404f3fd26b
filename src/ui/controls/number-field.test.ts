import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readNumber } from './number-field.tsx';

it.each([
  ['0,5', 0.5],
  ['−1,25e-2', -0.0125],
  ['0,125', 0.125],
  ['1,5/3', 0.5],
  ['1,000', NaN],
  ['1,000,000', NaN],
  ['1,2,3', NaN],
  ['1,000.5', NaN],
  ['1, 5', NaN],
  ['', NaN],
])('reads "%s" as %d', (text, value) => expect(readNumber(text)).toBe(value));

it('reads a decimal comma as the point, or not at all', () => {
  const property = fc.property(fc.integer(), fc.nat(99_999), (whole, part) => {
    expect([Number(`${whole}.${part}`), NaN]).toContainEqual(readNumber(`${whole},${part}`));
  });
  fc.assert(property, { seed: 1 });
});
