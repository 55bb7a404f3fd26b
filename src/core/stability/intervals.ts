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

const excessOf = ({ excess }: StabilityFunction): Fraction => ONE.div(Math.round(1 / excess));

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

/**
 * Where |R| passes 1 on its way to more than rounding explains. `factorsFor(bound)` have a negative product just
 * where |R| > bound. The place belongs to the numbers as typed: no term is dropped to suit the order.
 */
function reach(R: StabilityFunction, factorsFor: (bound: Fraction) => ExactPolynomial[]): number {
  const overOne = descents(factorsFor(ONE));
  if (R.isExact || overOne.length === 0) return overOne.at(0) ?? Infinity;
  const unstable = descents(factorsFor(ONE.add(excessOf(R)))).at(0);
  return unstable === undefined ? Infinity : (overOne.findLast((x) => x <= unstable) ?? unstable);
}

/** The largest x with |R| ≤ 1 on all of [−x, 0], from the sign of D² − N² = (D − N)(D + N). */
export const realStabilityInterval = memoizeWeakly((R: StabilityFunction): number => {
  const [N, D] = [reflect(R.exactNumerator), reflect(R.exactDenominator)];
  return reach(R, (bound) => [difference(times(bound, D), N), sum(times(bound, D), N)]);
});

/** For order p the terms of E through y^p are only rounding, and the next decides whether |R(iy)| starts above 1. */
function growsAtOnce(E: ExactPolynomial, order: number): boolean {
  const first = E.find((x, k) => 2 * k > order && !(mayBeZero(x) && x.uncertainty < NEGLIGIBLE));
  return first !== undefined && !mayBeZero(first) && first.exact.s < 0n;
}

/**
 * The largest y with |R| ≤ 1 on all of [−iy, iy], from the sign of E(y) = |D(iy)|² − |N(iy)|², in powers of y²
 * (Hairer & Wanner 1996, section IV.3). Sampling |R(iy)| would find a false interval: near 0 a method of high
 * order can exceed 1 by less than a double resolves.
 */
export const imagStabilityInterval = memoizeWeakly((R: StabilityFunction): number => {
  const [N, D] = [R.exactNumerator, R.exactDenominator].map(squaredOnImaginaryAxis);
  const E = (bound: Fraction) => difference(times(bound.mul(bound), D), N);
  if (growsAtOnce(E(ONE), R.order)) {
    if (R.isExact) return 0;
    // Rounding can hide that growth altogether. Then |R| is clearly below 1 before it has ever been above.
    const [above = Infinity] = descents([E(ONE)]);
    const [below = Infinity] = descents([times(ONE.neg(), E(ONE.sub(excessOf(R))))]);
    if (above < below) return 0;
  }
  return Math.sqrt(reach(R, (bound) => [E(bound)]));
});
