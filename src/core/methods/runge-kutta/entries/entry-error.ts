import { memoizeWeakly } from '../../../base/memo.ts';
import { integerRows, integerStages } from './integer-tableau.ts';
import { orderOf } from '../order/order.ts';
import { SLACK } from '../order/printing.ts';
import { isZero } from './rational.ts';
import type { Coefficient, Tableau } from '../tableau.ts';
import { uncertaintyIn } from '../order/uncertainty.ts';

/** The most by which an entry may miss the intended number. A property holds if a change this small could make it so. */
export const errorIn = memoizeWeakly((tableau: Tableau): ((entry: Coefficient) => number) => {
  const { c, A, b } = tableau;
  const rounding = Math.max(integerStages(tableau).rounding, integerRows([...A, b]).rounding);
  // Long fractions may be approximations, but not in a tableau that meets its conditions exactly.
  const isExact =
    orderOf(tableau, b).precision === 0 && [...c, ...A.flat(), ...b].every((x) => x.uncertainty === 0);
  const uncertaintyOf = isExact ? () => 0 : uncertaintyIn(tableau);
  return (entry) => (isZero(entry.exact) ? 0 : SLACK * (uncertaintyOf(entry) + rounding));
});
