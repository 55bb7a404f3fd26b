import { ZERO } from '../tableau/rational.ts';
import { reflect, type ExactPolynomial } from './exact-polynomial.ts';
import { imagStabilityInterval } from './intervals.ts';
import type { StabilityFunction } from './stability-function.ts';

/** Whether every root of p has a negative real part, for p(0) = 1: Routh's test, from the constant term up. */
function isHurwitz(p: ExactPolynomial): boolean {
  let [upper, lower] = [0, 1].map((parity) => p.filter((_, k) => k % 2 === parity).map(({ exact }) => exact));
  while (lower.length > 0) {
    if (lower[0].lte(ZERO)) return false;
    const [factor, pivots] = [upper[0].div(lower[0]), lower];
    [upper, lower] = [lower, upper.slice(1).map((x, k) => x.sub(factor.mul(pivots.at(k + 1) ?? ZERO)))];
  }
  return true;
}

/** |R| ≤ 1 on the imaginary axis, and no pole lies to its left (Hairer & Wanner 1996, section IV.3). */
export const isAStable = (R: StabilityFunction): boolean =>
  imagStabilityInterval(R) === Infinity && isHurwitz(reflect(R.exactDenominator));

/** A-stable, and R(z) → 0 as z → ∞. */
export const isLStable = (R: StabilityFunction): boolean =>
  R.numerator.length < R.denominator.length && isAStable(R);
