import { tryReading } from '../../../base/input-error.ts';
import { fromErrorWeights } from '../design/editing.ts';
import { orderOf } from '../order/order.ts';
import { isZero } from '../entries/rational.ts';
import type { Coefficient, Tableau } from '../tableau.ts';

/** Many codes list the error weights b − b̂ in place of b̂. If the second row sums to 0, this is the b̂ that was meant. */
export function impliedBHat(tableau: Tableau): Coefficient[] | undefined {
  const { b, bHat: errors } = tableau;
  const sumsToOne = (row: Coefficient[]) => orderOf(tableau, row).order > 0;
  if (!errors || errors.every(({ exact }) => isZero(exact)) || sumsToOne(errors) || !sumsToOne(b))
    return undefined;
  const bHat = tryReading(() => fromErrorWeights(tableau).bHat).value;
  return bHat && sumsToOne(bHat) ? bHat : undefined;
}
