import type { IntegerRows } from '../methods/runge-kutta/entries/integer-tableau.ts';
import { integerDot } from '../methods/runge-kutta/entries/rational.ts';

/** A polynomial whose coefficient of z^k is terms[k] / scales[k]. */
export interface ScaledPolynomial {
  terms: bigint[];
  scales: bigint[];
}

/** The first `length` coefficients of the product of two polynomials. */
const convolve = (p: bigint[], q: bigint[], length: number): bigint[] =>
  Array.from({ length }, (_, k) => p.reduce((sum, x, j) => sum + x * (q[k - j] ?? 0n), 0n));

/** u·v, u·Mv, u·M²v, …: `count` of them. */
function moments(u: bigint[], M: bigint[][], v: bigint[], count: number): bigint[] {
  const result: bigint[] = [];
  for (let k = 0; k < count; k++) {
    result.push(integerDot(u, v));
    const before = v;
    v = M.map((row) => integerDot(row, before));
  }
  return result;
}

/** det(I − zA), bordering one row and column at a time and never dividing (Berkowitz 1984). */
function characteristic(A: bigint[][]): bigint[] {
  let determinant = [1n];
  A.forEach((row, k) => {
    const corner = A.slice(0, k).map((above) => above.slice(0, k));
    const column = A.slice(0, k).map((above) => above[k]);
    const loops = column.some((x) => x !== 0n) ? moments(row.slice(0, k), corner, column, k) : [];
    determinant = convolve([1n, -row[k], ...loops.map((x) => -x)], determinant, k + 2);
  });
  return determinant;
}

/**
 * R(z) = 1 + z bᵀ(I − zA)⁻¹1 = N(z)/D(z), with D = det(I − zA) (Hairer & Wanner 1996, section IV.3).
 * N has degree s at most, so it is D times the series 1 + Σ bᵀA^(k−1)1 z^k, cut there. The last row is b.
 */
export function stabilityDeterminants({
  rows,
  denominator,
}: IntegerRows): [ScaledPolynomial, ScaledPolynomial] {
  const s = rows.length - 1;
  const [A, b] = [rows.slice(0, s), rows[s]];
  const ones = b.map(() => 1n);
  const D = characteristic(A);
  const N = convolve(D, [1n, ...moments(b, A, ones, s)], s + 1);
  const scales = D.map((_, k) => denominator ** BigInt(k));
  return [
    { terms: N, scales },
    { terms: D, scales },
  ];
}
