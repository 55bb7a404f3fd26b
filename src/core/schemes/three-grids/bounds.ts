import { firstEstimate, secondEstimate } from './estimates.ts';
import type { Range } from './regions.ts';

/** Enough for c up to about 0.8. */
const TERMS = 150;
const ROUNDS = 20;

/** The extremes of Σ s_j top_j / Σ s_j bottom_j with s_0 = 1 and |s_j| ≤ 1, by the iteration of Dinkelbach 1967. */
function rangeOfQuotient(top: number[], bottom: number[]): Range {
  function extreme(direction: number): number {
    let quotient = top[0] / bottom[0];
    for (let round = 0; round < ROUNDS; round++) {
      const signs = top.map((term, j) => (j === 0 ? 1 : direction * Math.sign(term - quotient * bottom[j])));
      const sum = (terms: number[]) => terms.reduce((total, term, j) => total + signs[j] * term, 0);
      quotient = sum(top) / sum(bottom);
    }
    return quotient;
  }
  const mayVanish = bottom.slice(1).reduce((total, term) => total + Math.abs(term), 0) >= bottom[0];
  return mayVanish ? [-Infinity, Infinity] : [extreme(-1), extreme(1)];
}

/**
 * How far the ratios can stray if, on the coarse grid, the error's term of order p + j is at most c^j times the
 * leading one. Rederived; it gives Table 2 of Dekker & Verwer 1982.
 */
export function ratioBounds(c: number, p: number): { rEst: Range; rTrue: Range } {
  const terms = Array.from({ length: TERMS }, (_, j) => [1, 2, 3].map((parts) => c ** j / parts ** (p + j)));
  const errors = terms.map(([, , y3]) => y3);
  const first = terms.map(([, y2, y3]) => firstEstimate(y2, y3, p));
  const second = terms.map(([y1, y2, y3]) => secondEstimate(y1, y2, y3, p));
  return { rEst: rangeOfQuotient(second, first), rTrue: rangeOfQuotient(second, errors) };
}
