import Fraction from 'fraction.js';
import { add, multiply, negate, type Quantity } from '../methods/runge-kutta/entries/quantity.ts';
import {
  digitCount,
  isZero,
  simpleFraction,
  toNumber,
  ZERO,
} from '../methods/runge-kutta/entries/rational.ts';

/** The coefficients of z⁰, z¹, z², …, each with a bound on its error. */
export type ExactPolynomial = Quantity[];

const NOTHING: Quantity = { exact: ZERO, uncertainty: 0 };

/** A simple fraction is recognised only if the odds of lying so close to one by chance are below this. */
const COINCIDENCE = 1e-9;

/** Whether the error of x is at most this share of it. */
const isKnownTo = (share: number, x: Quantity): boolean =>
  x.uncertainty <= share * Math.abs(toNumber(x.exact));

export const mayBeZero = (x: Quantity): boolean =>
  Number.isFinite(x.uncertainty) && Math.abs(toNumber(x.exact)) <= x.uncertainty;

/** A coefficient that is lost in its error is a true zero only after one that is known this well. */
const CLEAR = 0.1;

/** A change of this share of a coefficient shows nowhere, however much the terms cancel. */
const HARMLESS = 1e-40;

/** Up to this power, the terms are small enough that a change within their errors does not show either. */
const LOW_POWER = 4;

const trim = (p: ExactPolynomial): ExactPolynomial =>
  p.slice(0, p.findLastIndex(({ exact }) => !isZero(exact)) + 1);

/**
 * Makes exact the coefficients that are plainly 0 or a simple fraction, and drops leading zeros.
 * Far from 0 the terms cancel and so do their errors, so changing only some of them would move the region.
 */
export function tidy(p: ExactPolynomial): ExactPolynomial {
  const cleared = p.map((x, k) => {
    const before = p.slice(0, k).findLast((y) => !mayBeZero(y));
    return mayBeZero(x) && (!before || isKnownTo(CLEAR, before)) ? NOTHING : x;
  });
  const simple = cleared.map(({ exact, uncertainty }) =>
    uncertainty <= COINCIDENCE ? simpleFraction(exact, uncertainty, COINCIDENCE) : undefined,
  );
  const areAllSimple = !simple.includes(undefined);
  return trim(
    cleared.map((x, k) => {
      const exact = simple[k];
      return exact && (areAllSimple || k <= LOW_POWER || isKnownTo(HARMLESS, x))
        ? { exact, uncertainty: 0 }
        : x;
    }),
  );
}

export const sum = (p: ExactPolynomial, q: ExactPolynomial): ExactPolynomial =>
  Array.from({ length: Math.max(p.length, q.length) }, (_, k) => add(p[k] ?? NOTHING, q[k] ?? NOTHING));

export const difference = (p: ExactPolynomial, q: ExactPolynomial): ExactPolynomial => sum(p, q.map(negate));

export const times = (factor: Fraction, p: ExactPolynomial): ExactPolynomial =>
  p.map((x) => multiply(x, { exact: factor, uncertainty: 0 }));

/** p(−z). */
export const reflect = (p: ExactPolynomial): ExactPolynomial =>
  p.map((x, k) => (k % 2 === 0 ? x : negate(x)));

/** A fraction with a longer denominator is rounded to half this many digits, or cancelling would take minutes. */
const LONGEST_DENOMINATOR = 200;

/** Beyond this many digits it is not even worth finding out whether a fraction cancels to a short one. */
const LONGEST_UNCANCELLED = 3000;

function rounded(n: bigint, d: bigint, uncertainty: number): Quantity {
  const places = LONGEST_DENOMINATOR / 2 + Math.max(0, digitCount(d) - digitCount(n));
  const scale = 10n ** BigInt(places);
  const error = Math.max(10 ** -places, Number.MIN_VALUE);
  return { exact: new Fraction((n * scale) / d, scale), uncertainty: uncertainty + error };
}

function shorten(x: Quantity): Quantity {
  const { s, n, d } = x.exact;
  return digitCount(d) <= LONGEST_DENOMINATOR ? x : rounded(s * n, d, x.uncertainty);
}

/** The coefficient n/d. */
export const coefficientOf = (n: bigint, d: bigint, uncertainty: number): Quantity =>
  n !== 0n && digitCount(d) > LONGEST_UNCANCELLED
    ? rounded(n, d, uncertainty)
    : shorten({ exact: new Fraction(n, d), uncertainty });

/** |p(iy)|², in powers of y². */
export function squaredOnImaginaryAxis(p: ExactPolynomial): ExactPolynomial {
  const [plus, minus] = [p, reflect(p)];
  const evenPart = p.map((_, k) =>
    plus.reduce((total, x, j) => shorten(add(total, multiply(x, minus[2 * k - j] ?? NOTHING))), NOTHING),
  );
  return reflect(evenPart);
}

/** A difference this much smaller than its terms is what is left of surds and rounding when the true one is 0. */
const CANCELLATION = new Fraction(1n, 10n ** 40n);

/** The same polynomial with p(0) = 1. */
const normalise = (p: ExactPolynomial): ExactPolynomial => times(p[0].exact.inverse(), p).map(shorten);

/** x − factor × y. */
function eliminate(x: Quantity, factor: Quantity, y: Quantity): Quantity {
  const result = add(x, negate(multiply(factor, y)));
  return result.exact.abs().lte(x.exact.abs().mul(CANCELLATION)) ? NOTHING : shorten(result);
}

/** Euclid's algorithm from the constant term up, for p(0) = q(0) = 1: z is no factor, so it can be divided out. */
function commonFactor(p: ExactPolynomial, q: ExactPolynomial): ExactPolynomial {
  for (;;) {
    if (p.length < q.length) [p, q] = [q, p];
    if (q.length === 1) return q;
    const rest = trim(p.map((x, k) => (k < q.length ? eliminate(x, p[0], q[k]) : x)));
    if (rest.length === 0) return q;
    p = normalise(rest.slice(rest.findIndex(({ exact }) => !isZero(exact))));
  }
}

/** p / factor, where the factor divides p and factor(0) = 1. */
function quotient(p: ExactPolynomial, factor: ExactPolynomial): ExactPolynomial {
  const result: ExactPolynomial = [];
  for (let k = 0; k <= p.length - factor.length; k++) {
    result.push(result.reduce((rest, x, j) => eliminate(rest, x, factor[k - j] ?? NOTHING), p[k]));
  }
  return result;
}

/** The fraction p/q in its lowest terms, for p(0) = q(0) = 1. */
export function cancel(p: ExactPolynomial, q: ExactPolynomial): [ExactPolynomial, ExactPolynomial] {
  // Error bounds grow without limit in Euclid's algorithm, so the factor borrows the relative error of p and q.
  const factor = commonFactor(p, q);
  if (factor.length === 1) return [p, q];
  const relative = Math.max(
    ...[...p, ...q].map((x) => x.uncertainty && x.uncertainty / Math.abs(toNumber(x.exact))),
  );
  const bounded = factor.map(({ exact }, k) => ({
    exact,
    uncertainty: k && relative * Math.abs(toNumber(exact)),
  }));
  return [tidy(quotient(p, bounded)), tidy(quotient(q, bounded))];
}
