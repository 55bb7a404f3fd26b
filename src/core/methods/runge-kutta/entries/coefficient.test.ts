import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tryReading } from '../../../base/input-error.ts';
import { readCoefficient } from './coefficient.ts';

test.each([
  ['-56/15', '-56/15'],
  ['0.161', '161/1000'],
  ['1 − 2*3', '-5'],
  ['1/2/3', '1/6'],
  ['-2^2', '-4'],
  ['2^3^2', '512'],
  ['2**-2', '1/4'],
  ['(-1)^(10^100+1)', '-1'],
  ['1.5e-3', '3/2000'],
  ['sqrt(4/9)', '2/3'],
  ['cbrt(-27/8)', '-3/2'],
  ['8^(2/3)', '4'],
])('%s is exactly %s', (text, fraction) => {
  const { exact, uncertainty } = readCoefficient(text);
  expect([exact.toFraction(), uncertainty]).toEqual([fraction, 0]);
});

test('surds are good to fifty digits', () => {
  // OEIS A002193 and A002580.
  const digits = (text: string) => String(readCoefficient(`${text}*10^49`).exact.floor().n);
  expect(digits('sqrt(2)')).toBe('14142135623730950488016887242096980785696718753769');
  expect(digits('2^(1/3)')).toBe('12599210498948731647672106072782283505702514647015');
});

test.each([
  ['0.5', 0],
  ['0.161', 0],
  ['12345', 0],
  ['0.1667', 5e-5],
  ['0.0022', 5e-5],
  ['-11.60', 5e-3],
  ['1-0.16666667', 5e-9],
])('%s is uncertain by %d', (text, uncertainty) => {
  expect(readCoefficient(text).uncertainty).toBe(uncertainty);
});

test.each([
  ['-56/15', '-\\frac{56}{15}'],
  ['(6 - 2*sqrt(6))/15', '\\frac{6-2\\sqrt{6}}{15}'],
  ['2*(1-cbrt(2))', '2\\left(1-\\sqrt[3]{2}\\right)'],
  ['1.5e-3', '1.5{\\times}10^{-3}'],
])('%s is typeset as %s', (text, tex) => {
  expect(readCoefficient(text).tex).toBe(tex);
});

test.each([
  ['1/0', 'column 2: this is a division by zero'],
  ['1/(sqrt(2)^2-2)', 'division by zero'],
  ['0^-1', 'division by zero'],
  ['sqrt(-1)', 'not real'],
  ['2^sqrt(2)', 'exponent'],
  ['(1+2', 'column 1: this bracket is never closed'],
  ['1+', 'column 3: a number is missing'],
  ['2*x', 'column 3: “x” has no value'],
  ['9^9^9', '2,000 digits'],
  ['1e999999999', '2,000 digits'],
  ['1e400', 'double precision'],
  ['2^(1/1000000)', 'limit of the 12th'],
])('%s is refused with “%s”', (text, message) => {
  expect(() => readCoefficient(text)).toThrow(message);
});

test('long texts meet the limits that they pass', () => {
  expect(() => readCoefficient('1'.repeat(2001))).toThrow('2,000 digits');
  for (const opening of ['(', '-', '1^', 'sqrt(']) {
    expect(() => readCoefficient(`${opening.repeat(10_000)}1`)).toThrow('200 levels');
  }
  expect(() => readCoefficient(`1${'*7^2000/7^2000'.repeat(5000)}`)).toThrow('200 operations');
});

test('the value of a decimal is the nearest double', () => {
  const nonZero = fc.double({ noNaN: true, min: 1e-300, max: 1e300 });
  fc.assert(
    fc.property(nonZero, fc.integer({ min: 1, max: 30 }), (x, digits) => {
      const text = x.toPrecision(digits);
      return readCoefficient(text).value === Number(text);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('any text is either refused or read in a spelling that reads back', () => {
  const piece = fc.constantFrom('0', '2', '7', '0.12345', '1e3', 'sqrt(3)', '(1-5)', ...'+-*/^() '.split(''));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 7 }), (pieces) => {
      const { value: entry } = tryReading(() => readCoefficient(pieces.join('')));
      expect(entry && readCoefficient(entry.text)).toEqual(entry);
    }),
    { seed: 2, numRuns: 2000 },
  );
});
