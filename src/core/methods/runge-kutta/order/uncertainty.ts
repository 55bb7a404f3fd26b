import { memoizeWeakly } from '../../../base/memo.ts';
import { integerStages } from '../entries/integer-tableau.ts';
import { noiseIn } from './noise.ts';
import { mayBeNoisy, noiseOf, printingErrorIn } from './printing.ts';
import { splitDecimal } from '../entries/quantity.ts';
import type { Coefficient, Tableau } from '../tableau.ts';

/** The nodes that were added up from their rows, and so have all the errors of those. */
function summedNodes(tableau: Tableau): Map<Coefficient, Coefficient[]> {
  const { c, A } = integerStages(tableau);
  const isSum = (node: Coefficient, i: number) =>
    mayBeNoisy(node) && !splitDecimal(node.text) && A[i].reduce((sum, x) => sum + x) === c[i];
  return new Map(tableau.c.flatMap((node, i) => (isSum(node, i) ? [[node, tableau.A[i]]] : [])));
}

/** How far each entry may lie from the intended number: by its printing, or by more if the tableau shows noise. */
export const uncertaintyIn = memoizeWeakly((tableau: Tableau): ((entry: Coefficient) => number) => {
  const [printingErrorOf, level, rows] = [printingErrorIn(tableau), noiseIn(tableau), summedNodes(tableau)];
  const errorOf = (entry: Coefficient) => printingErrorOf(entry) + noiseOf(entry, level);
  return memoizeWeakly((entry: Coefficient) =>
    (rows.get(entry) ?? [entry]).reduce((sum, term) => sum + errorOf(term), 0),
  );
});
