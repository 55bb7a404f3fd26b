import { memoizeWeakly } from '../../../base/memo.ts';
import { integerStages } from '../entries/integer-tableau.ts';
import { SLACK } from './printing.ts';
import { ratioToNumber } from '../entries/rational.ts';
import type { Tableau } from '../tableau.ts';
import { uncertaintyIn } from './uncertainty.ts';

export interface RowSum {
  /** Σ_j a_ij − c_i, as a fraction that is not yet in its lowest terms. */
  defect: { n: bigint; d: bigint };
  residual: number;
  /** Whether c_i is the sum of its row, to the precision of the entries. */
  holds: boolean;
}

export const rowSums = memoizeWeakly((tableau: Tableau): RowSum[] => {
  const { A, c, denominator: d, rounding } = integerStages(tableau);
  const uncertaintyOf = uncertaintyIn(tableau);
  return A.map((row, i) => {
    const n = row.reduce((sum, entry) => sum + entry, -c[i]);
    const residual = ratioToNumber(n, d);
    const tolerance = () =>
      SLACK *
      [tableau.c[i], ...tableau.A[i]].reduce((sum, entry) => sum + uncertaintyOf(entry) + rounding, 0);
    return { defect: { n, d }, residual, holds: n === 0n || Math.abs(residual) < tolerance() };
  });
});
