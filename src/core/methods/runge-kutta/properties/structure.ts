import { LIMITS } from '../../../base/limits.ts';
import { errorIn } from '../entries/entry-error.ts';
import { integerStages } from '../entries/integer-tableau.ts';
import { isExplicit, orderConditions } from '../order/order.ts';
import { integerDot, isZero, ratioToNumber, toNumber } from '../entries/rational.ts';
import { rowSums } from '../order/row-sums.ts';
import type { Coefficient, Tableau } from '../tableau.ts';
import { treesOfOrder } from '../order/trees.ts';

export type Kind = 'explicit' | 'DIRK' | 'SDIRK' | 'ESDIRK' | 'fully implicit';

function agree(tableau: Tableau, x: Coefficient, y: Coefficient): boolean {
  const errorOf = errorIn(tableau);
  return Math.abs(toNumber(x.exact.sub(y.exact))) <= errorOf(x) + errorOf(y);
}

/** The narrowest family to which the shape of A belongs (Kennedy & Carpenter 2016). */
export function kindOf(tableau: Tableau): Kind {
  const { A } = tableau;
  if (isExplicit(tableau)) return 'explicit';
  if (A.some((row, i) => row.some(({ exact }, j) => j > i && !isZero(exact)))) return 'fully implicit';
  const [first, ...rest] = A.map((row, i) => row[i]);
  if (rest.every((entry) => agree(tableau, entry, first))) return 'SDIRK';
  return isZero(first.exact) && rest.every((entry) => agree(tableau, entry, rest[0])) ? 'ESDIRK' : 'DIRK';
}

/** Whether the last row of A is b (Prothero & Robinson 1974). */
export const isStifflyAccurate = (tableau: Tableau): boolean =>
  tableau.b.every((weight, j) => agree(tableau, weight, tableau.A[tableau.b.length - 1][j]));

/** Whether Σ_j a_ij c_j^(k−1) = c_i^k / k in every row, for k ≥ 2. */
function stagesIntegrate(tableau: Tableau, k: number): boolean {
  const { A, c, denominator } = integerStages(tableau);
  const errorOf = errorIn(tableau);
  const powers = c.map((node) => node ** BigInt(k - 1));
  const size = ({ value }: Coefficient, power = 1) => Math.abs(value) ** power;
  return A.every((row, i) => {
    const defect = BigInt(k) * integerDot(row, powers) - c[i] * powers[i];
    const tolerance = tableau.c.reduce(
      (sum, node, j) =>
        sum +
        errorOf(tableau.A[i][j]) * size(node, k - 1) +
        size(tableau.A[i][j]) * (k - 1) * size(node, k - 2) * errorOf(node),
      size(tableau.c[i], k - 1) * errorOf(tableau.c[i]),
    );
    return defect === 0n || Math.abs(ratioToNumber(defect, BigInt(k) * denominator ** BigInt(k))) < tolerance;
  });
}

/** The largest q with Butcher's B(q) and C(q) (Hairer & Wanner 1996, section IV.15). */
export function stageOrder(tableau: Tableau): number {
  if (!rowSums(tableau).every(({ holds }) => holds)) return 0;
  const check = orderConditions(tableau, tableau.b);
  // The bushiest tree of order k stands for Σ b_i c_i^(k−1) = 1/k.
  const holdsAt = (k: number) => check(treesOfOrder(k)[0]).holds && (k === 1 || stagesIntegrate(tableau, k));
  let q = 0;
  while (q < LIMITS.order && holdsAt(q + 1)) q++;
  return q;
}
