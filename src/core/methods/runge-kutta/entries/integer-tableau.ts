import { LIMITS } from '../../../base/limits.ts';
import { memoizeWeakly } from '../../../base/memo.ts';
import { commonDenominator } from './rational.ts';
import type { Coefficient, Tableau } from '../tableau.ts';

/** Exact work grows with digits × stages². Beyond this product the entries are rounded: to 93 places at 40 stages. */
const DIGIT_BUDGET = 150_000;

export interface IntegerRows {
  rows: bigint[][];
  denominator: bigint;
  /** How far an entry may have moved: 0 unless the budget was passed. */
  rounding: number;
}

/** Rows of a tableau as whole numbers over one denominator. */
export function integerRows(rows: Pick<Coefficient, 'exact'>[][]): IntegerRows {
  const entries = rows.flat().map(({ exact }) => exact);
  const maxDigits = Math.min(LIMITS.exactDigits, Math.floor(DIGIT_BUDGET / rows[0].length ** 2));
  const { denominator, numeratorOf, rounding } = commonDenominator(entries, maxDigits);
  return { rows: rows.map((row) => row.map(({ exact }) => numeratorOf(exact))), denominator, rounding };
}

/** A and c over their common denominator. */
export const integerStages = memoizeWeakly(({ A, c }: Tableau) => {
  const { rows, denominator, rounding } = integerRows([c, ...A]);
  return { c: rows[0], A: rows.slice(1), denominator, rounding };
});
