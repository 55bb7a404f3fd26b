import { expect, test } from 'vitest';
import { formatNumber, numberTex } from './format.ts';

test.each([
  [0, '0', '0'],
  [-1.23456, '−1.235', '-1.235'],
  [0.00099999, '0.001', '0.001'],
  [1e-6, '10⁻⁶', '10^{-6}'],
  [-3.1e12, '−3.1×10¹²', '-3.1{\\times}10^{12}'],
  [NaN, 'no value', '\\text{no value}'],
  [-Infinity, '−∞', '-\\infty'],
])('%d is written %s', (x, text, tex) => {
  expect([formatNumber(x), numberTex(x)]).toEqual([text, tex]);
});
