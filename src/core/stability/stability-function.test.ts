import { expect, test } from 'vitest';
import { methodById } from '../../catalog/methods.ts';
import { respelt, typedMethod } from '../../testing/tableaux.ts';
import { complex } from '../linalg/complex.ts';
import { modulusAt, polesOf, stabilityFunction, valueAt, zerosOf } from './stability-function.ts';

const of = (id: string) => stabilityFunction(methodById(id));

function fractions({ exactNumerator, exactDenominator } = of('euler')): string[] {
  return [exactNumerator, exactDenominator].map((p) => p.map(({ exact }) => exact.toFraction()).join(' '));
}

test('surds cancel to leave the Padé approximants exactly', () => {
  expect(fractions(of('gauss-6'))).toEqual(['1 1/2 1/10 1/120', '1 -1/2 1/10 -1/120']);
  expect(fractions(of('radau-iia-5'))).toEqual(['1 2/5 1/20', '1 -3/5 3/20 -1/60']);
  expect([of('gauss-6').isExact, of('sdirk-2').isExact]).toEqual([true, false]);
});

test('the second row has a function of its own', () => {
  expect(fractions(stabilityFunction(methodById('heun-euler-2-1'), 'bHat'))).toEqual(['1 1', '1']);
  expect(() => stabilityFunction(methodById('rk4'), 'bHat')).toThrow('no second row');
});

test.each([
  ['a stage that is never used', '1 | 1 0; 1/3 | 0 1/3; | 1 0', ['1', '1 -1']],
  ['a repeated stage', '1/2 | 1/2 0; 1/2 | 0 1/2; | 1/3 2/3', ['1 1/2', '1 -1/2']],
  ['a factor with a surd', 'g = sqrt(2)/3; 1 | g 1-g; 1 | 1-g g; | 1/2 1/2', ['1', '1 -1']],
  ['weights of zero', '0 |; | 0', ['1', '1']],
])('nothing is left of %s', (_, text, expected) => {
  expect(fractions(stabilityFunction(typedMethod(text)))).toEqual(expected);
});

test('cut decimals leave no false leading term', () => {
  const R = stabilityFunction(typedMethod(respelt('sdirk-2', ({ value }) => value.toFixed(7))));
  expect(R.numerator).toEqual([1, expect.closeTo(Math.SQRT2 - 1, 6)]);
});

test('R is evaluated at ordinary points, at a pole and far away', () => {
  expect(valueAt(of('rk4'), complex(0, 1))).toEqual({
    re: expect.closeTo(13 / 24, 14),
    im: expect.closeTo(5 / 6, 14),
  });
  expect(modulusAt(of('rk4'), complex(-1))).toBeCloseTo(3 / 8, 14);
  expect(modulusAt(of('backward-euler'), complex(1))).toBe(Infinity);
  expect(modulusAt(of('gauss-6'), complex(-1e200))).toBe(1);
  expect(modulusAt(of('rk4'), complex(-1e200, 1e200))).toBe(Infinity);
});

test('Radau IIA 3 has its zero at −3 and its poles at 2 ± i√2', () => {
  expect(zerosOf(of('radau-iia-3'))).toEqual([{ re: expect.closeTo(-3, 13), im: 0 }]);
  expect(polesOf(of('radau-iia-3')).toSorted((a, b) => a.im - b.im)).toEqual(
    [-Math.SQRT2, Math.SQRT2].map((im) => ({ re: expect.closeTo(2, 13), im: expect.closeTo(im, 13) })),
  );
});
