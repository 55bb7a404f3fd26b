import { expect, test } from 'vitest';
import { InputError } from '../base/input-error.ts';
import { evaluate } from './code/compile.ts';
import { parseConstant } from './constant.ts';

test.each([
  ['\\frac14', 1 / 4],
  ['-\\tfrac23', -2 / 3],
  ['\\frac1{12}', 1 / 12],
  ['\\frac{\\sqrt3}6', Math.sqrt(3) / 6],
  ['(4 − √6)/10', (4 - Math.sqrt(6)) / 10],
  ['½', 0.5],
  ['1¾', 1.75],
  ['2//3', 2 / 3],
  ['-2 // 3', -2 / 3],
  ['1.5d0', 1.5],
  ['1e-3', 0.001],
  ['2.D-1', 0.2],
  ['1./3.', 1 / 3],
  ['2^(1/3)', 2 ** (1 / 3)],
])('%s', (text, value) => {
  expect(evaluate([parseConstant(text)])[0]).toBe(value);
});

test('a number keeps its digits', () => {
  expect(parseConstant('0.12345678901234567890123D+02')).toMatchObject({
    digits: '0.12345678901234567890123e+02',
  });
});

test.each(['', 'x', '1/', '(1', '1 2'])('%j is refused', (text) => {
  expect(() => parseConstant(text)).toThrow(InputError);
});
