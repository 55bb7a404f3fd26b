import type Fraction from 'fraction.js';
import { memoizeWeakly } from '../base/memo.ts';
import { isZero, ONE } from '../methods/runge-kutta/entries/rational.ts';
import {
  difference,
  mayBeZero,
  reflect,
  squaredOnImaginaryAxis,
  sum,
  times,
  type ExactPolynomial,
} from './exact-polynomial.ts';
import { signsOf } from './sign-changes.ts';
import type { StabilityFunction } from './stability-function.ts';

/** A coefficient that may be 0 is taken to be so if its error is below this. */
const NEGLIGIBLE = 1e-12;

/** A step in doubles errs by this much anyway. */
const ROUNDOFF = 1e-14;

/** The `excess` of entries with seven digits. */
const FINE_EXCESS = 1e-5;

const fractionOf = (excess: number): Fraction => ONE.div(Math.round(1 / excess));

/** Polynomials in x whose product is negative just where |R| > bound, along one axis. */
type Factors = (bound: Fraction) => ExactPolynomial[];

/** At z = −x: D² − N² = (D − N)(D + N). */
function onRealAxis(quotient: ExactPolynomial[]): Factors {
  const [N, D] = quotient.map(reflect);
  return (bound) => [difference(times(bound, D), N), sum(times(bound, D), N)];
}

/** At z = i√x: E = |D|² − |N|² (Hairer & Wanner 1996, section IV.3). */
function onImaginaryAxis(quotient: ExactPolynomial[]): Factors {
  const [N, D] = quotient.map(squaredOnImaginaryAxis);
  return (bound) => [difference(times(bound.mul(bound), D), N)];
}

/** The x ≥ 0 at which the product of `factors` turns negative, in order. */
function descents(factors: ExactPolynomial[]): number[] {
  if (factors.some((factor) => factor.every(({ exact }) => isZero(exact)))) return [];
  const signs = factors.map(signsOf);
  const starts = [0, ...signs.flatMap(({ changes }) => changes).sort((a, b) => a - b)];
  return starts.filter((start, i) => {
    const end = starts.at(i + 1);
    // Two thirds of the way, since a symmetric polynomial may touch zero half-way.
    const inside = end === undefined ? 2 * start + 1 : start + (2 * (end - start)) / 3;
    return signs.reduce((product, { at }) => product * at(inside), 1) < 0;
  });
}

/** Where |R| passes 1 on its way to more than 1 + `excess`. No term is dropped to suit the order. */
function reach(factors: Factors, excess: number): number {
  const overOne = descents(factors(ONE));
  if (excess === 0 || overOne.length === 0) return overOne.at(0) ?? Infinity;
  const unstable = descents(factors(ONE.add(fractionOf(excess)))).at(0);
  return unstable === undefined ? Infinity : (overOne.findLast((x) => x <= unstable) ?? unstable);
}

/** For order p the terms of E through y^p are only rounding, and the next decides whether |R(iy)| starts above 1. */
function growsAtOnce(E: ExactPolynomial, order: number): boolean {
  const first = E.find((x, k) => 2 * k > order && !(mayBeZero(x) && x.uncertainty < NEGLIGIBLE));
  return first !== undefined && !mayBeZero(first) && first.exact.s < 0n;
}

/**
 * The imaginary interval of the method that the entries stand for. Sampling |R(iy)| would find a false one: near 0 a
 * method of high order can exceed 1 by less than a double resolves.
 */
export const intendedImagInterval = memoizeWeakly((R: StabilityFunction): number => {
  if (R.typed && !R.isRounded) return Math.sqrt(reach(onImaginaryAxis(R.typed), ROUNDOFF));
  const factors = onImaginaryAxis([R.exactNumerator, R.exactDenominator]);
  const [E] = factors(ONE);
  if (growsAtOnce(E, R.order)) {
    if (R.isExact) return 0;
    // Rounding can hide that growth altogether. Then |R| is clearly below 1 before it has ever been above.
    const [above = Infinity] = descents([E]);
    const [below = Infinity] = descents([times(ONE.neg(), factors(ONE.sub(fractionOf(R.excess)))[0])]);
    if (above < below) return 0;
  }
  return Math.sqrt(reach(factors, R.excess));
});

/**
 * Where the typed numbers take |R| above 1 for good, which ends an interval however small the excess is. Only a method
 * that is bounded on the whole imaginary axis to seven digits or more is spared.
 */
function lastExit(R: StabilityFunction, along: typeof onRealAxis): number {
  if (!R.typed || (R.excess <= FINE_EXCESS && intendedImagInterval(R) === Infinity)) return Infinity;
  const factors = along(R.typed);
  const signsFarOut = factors(ONE.add(fractionOf(ROUNDOFF))).map(
    (factor) => factor.findLast(({ exact }) => !isZero(exact))?.exact.s ?? 0n,
  );
  return signsFarOut.reduce((x, y) => x * y) < 0n ? (descents(factors(ONE)).at(-1) ?? Infinity) : Infinity;
}

/** The largest x with |R| ≤ 1 on all of [−x, 0]. */
export const realStabilityInterval = memoizeWeakly((R: StabilityFunction): number => {
  const end = reach(onRealAxis([R.exactNumerator, R.exactDenominator]), R.excess);
  return end < Infinity ? end : lastExit(R, onRealAxis);
});

/** The largest y with |R| ≤ 1 on all of [−iy, iy]. */
export const imagStabilityInterval = memoizeWeakly((R: StabilityFunction): number => {
  const end = intendedImagInterval(R);
  return end < Infinity ? end : Math.sqrt(lastExit(R, onImaginaryAxis));
});

/** The intervals of an implicit method in decimals, with no allowance for their rounding. */
export const strictIntervals = ({ typed }: StabilityFunction): { real: number; imag: number } | undefined =>
  typed && {
    real: reach(onRealAxis(typed), ROUNDOFF),
    imag: Math.sqrt(reach(onImaginaryAxis(typed), ROUNDOFF)),
  };
