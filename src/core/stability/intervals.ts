import { complex } from '../base/complex.ts';
import { memoizeWeakly } from '../base/memo.ts';
import { ZERO } from '../tableau/rational.ts';
import {
  difference,
  reflect,
  squaredOnImaginaryAxis,
  sum,
  tidy,
  type ExactPolynomial,
} from './exact-polynomial.ts';
import { signsOf } from './sign-changes.ts';
import { modulusAt, type StabilityFunction } from './stability-function.ts';

/** Where the true |R| only touches 1, cut coefficients may take it over. This much is forgiven them. */
const GRAZE = 1e-9;

/** The largest x such that the product of `factors` is nowhere negative on [0, x]. */
function reach(R: StabilityFunction, factors: ExactPolynomial[], modulusOf: (x: number) => number): number {
  const signs = factors.map((factor) => signsOf(tidy(factor)));
  const starts = [0, ...signs.flatMap(({ changes }) => changes).sort((a, b) => a - b)];
  const firstUnstable = starts.find((start, i) => {
    const end = starts.at(i + 1);
    // Two thirds of the way, since a symmetric polynomial may touch zero half-way.
    const inside = end === undefined ? 2 * start + 1 : start + (2 * (end - start)) / 3;
    if (signs.reduce((product, { at }) => product * at(inside), 1) >= 0) return false;
    const isGraze = !R.isExact && i > 0 && end !== undefined && modulusOf(inside) < 1 + GRAZE;
    return !isGraze;
  });
  return firstUnstable ?? Infinity;
}

/** The largest x with |R| ≤ 1 on all of [−x, 0], from the sign of D² − N² = (D − N)(D + N). */
export const realStabilityInterval = memoizeWeakly((R: StabilityFunction): number => {
  const [N, D] = [reflect(R.exactNumerator), reflect(R.exactDenominator)];
  return reach(R, [difference(D, N), sum(D, N)], (x) => modulusAt(R, complex(-x)));
});

/**
 * E(y) = |D(iy)|² − |N(iy)|², in powers of y² (Hairer & Wanner 1996, section IV.3).
 * For order p its terms through y^p vanish, so whatever inexact entries leave there is dropped.
 */
function ePolynomial({ exactNumerator: N, exactDenominator: D, order }: StabilityFunction): ExactPolynomial {
  const E = difference(squaredOnImaginaryAxis(D), squaredOnImaginaryAxis(N));
  return tidy(E.map((x, k) => (2 * k <= order ? { exact: ZERO, uncertainty: 0 } : x)));
}

/**
 * The largest y with |R| ≤ 1 on all of [−iy, iy], from the sign of E. Sampling |R(iy)| would find a false
 * interval: near 0 a method of high order can exceed 1 by less than a double resolves.
 */
export const imagStabilityInterval = memoizeWeakly((R: StabilityFunction): number =>
  Math.sqrt(reach(R, [ePolynomial(R)], (square) => modulusAt(R, complex(0, Math.sqrt(square))))),
);
