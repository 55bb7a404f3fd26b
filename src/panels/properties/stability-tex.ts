import Fraction from 'fraction.js';
import { numberTex } from '../../core/base/format.ts';
import { toNumber } from '../../core/methods/runge-kutta/entries/rational.ts';

/** A longer fraction is shown as a decimal. */
const SHORT_FRACTION = /^(\d{1,7})(?:\/(\d{1,10}))?$/;
const DIGITS = 6;

/** Beyond this many terms a polynomial is too wide to stand in a fraction, which cannot wrap. */
const MOST_STACKED = 4;

function sizeTex(text: string): string {
  const [, top, bottom] = SHORT_FRACTION.exec(text) ?? [];
  if (bottom) return `\\tfrac{${top}}{${bottom}}`;
  return top ?? numberTex(text.includes('/') ? toNumber(new Fraction(text)) : Number(text), DIGITS);
}

function polynomialTex(coefficients: string[]): string {
  const terms = coefficients.map((text, k) => {
    if (k === 0) return text;
    if (text === '0') return '';
    const size = text.replace(/^-/, '');
    return `${size === text ? '+' : '-'} ${size === '1' ? '' : sizeTex(size)} z${k > 1 ? `^{${k}}` : ''}`;
  });
  return terms.join(' ');
}

/** R(z), from the coefficients as the analysis spells them. */
export function stabilityTex(numerator: string[], denominator: string[]): string {
  const [N, D] = [numerator, denominator].map(polynomialTex);
  if (denominator.length === 1) return `R(z) = ${N}`;
  const isNarrow = Math.max(numerator.length, denominator.length) <= MOST_STACKED;
  return isNarrow ? `R(z) = \\dfrac{${N}}{${D}}` : `R(z) = (${N}) \\mathbin{/} (${D})`;
}
