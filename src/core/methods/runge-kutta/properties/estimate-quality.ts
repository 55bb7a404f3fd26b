import { LIMITS } from '../../../base/limits.ts';
import { errorCoefficients, orderOf } from '../order/order.ts';
import type { Tableau } from '../tableau.ts';

const norm = (terms: number[]): number => terms.reduce((sum, x) => Math.hypot(sum, x), 0);

/**
 * How far the leading term dominates a pair's estimate (Prince & Dormand 1981). With T̂ the error coefficients of
 * the row of lower order q, and T those of the other, B = |T̂_(q+2)| / |T̂_(q+1)| and C = |T̂_(q+2) − T_(q+2)| / |T̂_(q+1)|.
 */
export function estimateQuality(tableau: Tableau): { B: number; C: number } | undefined {
  const { b, bHat } = tableau;
  if (!bHat) return undefined;
  const [high, low] = orderOf(tableau, bHat).order > orderOf(tableau, b).order ? [bHat, b] : [b, bHat];
  const q = orderOf(tableau, low).order;
  if (q === 0 || q === LIMITS.order) return undefined;
  const leading = norm(errorCoefficients(tableau, low, q + 1));
  const [next, nextOfHigh] = [low, high].map((row) => errorCoefficients(tableau, row, q + 2));
  const [B, C] = [next, next.map((x, k) => x - nextOfHigh[k])].map((terms) => norm(terms) / leading);
  return Number.isFinite(B + C) ? { B, C } : undefined;
}
