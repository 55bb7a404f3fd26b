import { commonDenominator, ratioToNumber } from '../methods/runge-kutta/entries/rational.ts';
import type { ExactPolynomial } from './exact-polynomial.ts';

/** Horner's rule in doubles errs by less than this share of Σ |p_k| x^k, at any degree that we meet. */
const HORNER_ERROR = 1e-13;

/** The stretch of the axis that is searched. */
const NEAREST = 2 ** -200;
const FARTHEST = 2 ** 200;

export interface Signs {
  /** −1, 0 or 1, and never wrong through rounding. */
  at: (x: number) => number;
  /** The positive x at which the sign changes, in order, each to the last place of a double. */
  changes: number[];
}

function exactSign(p: bigint[], x: number): number {
  let shift = 0n;
  for (; !Number.isInteger(x); shift++) x *= 2;
  const top = BigInt(x);
  const value = p.reduceRight((sum, term, k) => sum * top + (term << (shift * BigInt(p.length - 1 - k))), 0n);
  return Number(value > 0n) - Number(value < 0n);
}

function bisect(signAt: Signs['at'], low: number, high: number): number {
  const lowSign = signAt(low);
  for (;;) {
    const middle = high > 4 * low ? Math.sqrt(low) * Math.sqrt(high) : low + (high - low) / 2;
    if (middle <= low || middle >= high) return low;
    const sign = signAt(middle);
    if (sign === 0) return middle;
    if (sign === lowSign) low = middle;
    else high = middle;
  }
}

/** A polynomial is monotonic between the sign changes of its derivative, so none of its own can hide. */
function signsOfIntegers(p: bigint[], denominator: bigint): Signs {
  const values = p.map((term) => ratioToNumber(term, denominator));
  const at = (x: number) => {
    const value = values.reduceRight((sum, term) => sum * x + term, 0);
    const bound = values.reduceRight((sum, term) => sum * x + Math.abs(term), 0);
    return Math.abs(value) > HORNER_ERROR * bound ? Math.sign(value) : exactSign(p, x);
  };
  if (p.length <= 1) return { at, changes: [] };

  const derivative = p.slice(1).map((term, k) => term * BigInt(k + 1));
  const turns = signsOfIntegers(derivative, denominator).changes;
  const ends = [NEAREST, ...turns, FARTHEST].filter((x) => at(x) !== 0);
  const changes = ends
    .slice(1)
    .flatMap((high, i) => (at(ends[i]) === at(high) ? [] : bisect(at, ends[i], high)));
  return { at, changes };
}

/** The signs of `p` for x > 0. */
export function signsOf(p: ExactPolynomial): Signs {
  const { numeratorOf, denominator } = commonDenominator(p.map(({ exact }) => exact));
  const terms = p.map(({ exact }) => numeratorOf(exact));
  // A factor x^k changes no sign, and would underflow.
  return signsOfIntegers(terms.slice(terms.findIndex((term) => term !== 0n)), denominator);
}
