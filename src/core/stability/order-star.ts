import { complex, divide, fromPolar, modulus, multiply, type Complex } from '../linalg/complex.ts';
import { evaluate } from '../linalg/polynomial.ts';
import { modulusAt, type Quotient } from './stability-function.ts';

/** Within this radius R(z) − e^z is summed as a series, with this many terms past the degree of R. */
const SERIES_RADIUS = 1;
const EXTRA_TERMS = 20;

/** A coefficient this much smaller than its terms is a zero that rounding has spoilt. */
const ROUNDING = 16 * Number.EPSILON;

/** The Taylor coefficients of N(z) − D(z) e^z. */
function defectSeries({ numerator: N, denominator: D, order }: Quotient): number[] {
  const exponential = [1];
  while (exponential.length < N.length + D.length + EXTRA_TERMS)
    exponential.push(exponential[exponential.length - 1] / exponential.length);
  return exponential.map((_, k) => {
    const terms = [N[k] ?? 0, ...D.map((d, j) => -d * (exponential[k - j] ?? 0))];
    const sum = terms.reduce((total, term) => total + term);
    return k <= order || Math.abs(sum) <= ROUNDING * Math.max(...terms.map(Math.abs)) ? 0 : sum;
  });
}

/**
 * z ↦ log |R(z)/e^z|, which is positive on the order star (Wanner, Hairer & Nørsett 1978).
 * Near 0 the two agree to more digits than a double holds, so there their difference is summed directly.
 */
export function orderStar(R: Quotient): (z: Complex) => number {
  const defect = defectSeries(R);
  return (z) => {
    if (modulus(z) > SERIES_RADIUS) return Math.log(modulusAt(R, z)) - z.re;
    const below = multiply(evaluate(R.denominator, z), fromPolar(Math.exp(z.re), z.im));
    const w = divide(evaluate(defect, z), below);
    return modulus(w) < 0.5
      ? Math.log1p(w.re * (2 + w.re) + w.im * w.im) / 2
      : Math.log(modulus(complex(1 + w.re, w.im)));
  };
}
