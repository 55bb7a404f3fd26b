import { commonDenominator } from '../methods/runge-kutta/entries/rational.ts';
import { reflect, type ExactPolynomial } from './exact-polynomial.ts';
import { intendedImagInterval } from './intervals.ts';
import type { StabilityFunction } from './stability-function.ts';

/**
 * Whether every root of p has a negative real part, for p(0) = 1: Routh's test, from the constant term up.
 * It is done in whole numbers, with the exact divisions of Bareiss 1968, since cancelling fractions would take minutes.
 */
function isHurwitz(p: ExactPolynomial): boolean {
  const { numeratorOf } = commonDenominator(p.map(({ exact }) => exact));
  const terms = p.map(({ exact }) => numeratorOf(exact));
  let [upper, lower] = [0, 1].map((parity) => terms.filter((_, k) => k % 2 === parity));
  const minors: bigint[] = [];
  while (lower.length > 0) {
    if (lower[0] <= 0n) return false;
    minors.push(lower[0]);
    const [first, pivots, divisor] = [upper[0], lower, minors.at(-3) ?? 1n];
    [upper, lower] = [
      lower,
      upper.slice(1).map((x, k) => (pivots[0] * x - first * (pivots.at(k + 1) ?? 0n)) / divisor),
    ];
  }
  return true;
}

/** To the digits given, |R| ≤ 1 on the imaginary axis, and no pole lies to its left (Hairer & Wanner 1996, section IV.3). */
export const isAStable = (R: StabilityFunction): boolean =>
  intendedImagInterval(R) === Infinity && isHurwitz(reflect(R.exactDenominator));

/** A-stable, and R(z) → 0 as z → ∞. */
export const isLStable = (R: StabilityFunction): boolean =>
  R.numerator.length < R.denominator.length && isAStable(R);
