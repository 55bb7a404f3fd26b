import { memoizeWeakly } from '../../../base/memo.ts';
import { isOneEntryToBlame } from '../mistakes/blame.ts';
import { defectsOf, isUnexplained, type Defect } from './defects.ts';
import { entriesOf, entryAt } from '../entries/entries.ts';
import { dotOfSizes } from './float-weights.ts';
import { mayBeNoisy, noiseOf } from './printing.ts';
import type { Tableau } from '../tableau.ts';
import { treesOfOrder } from './trees.ts';

/** The levels of noise that are tried, from 1e-40 up. MATLAB's `rat` can be as coarse as the last. */
const LEVELS = Array.from({ length: 37 }, (_, k) => Number(`1e${k - 40}`));

/**
 * Noise shows by order 3. A later order that needs much more of it is a true error term, which a good method
 * keeps small, though never as small as `BELOW_ERROR_TERMS`.
 */
const TELLING_ORDER = 3;
const MOST_GROWTH = 30;
const BELOW_ERROR_TERMS = 1e-10;

/** More noise than this is believed only if it shows in several rows, or wins `TELLING_ORDER`. */
const FAINT = 1e-6;

/** The conditions through this order are enough to measure the noise, and cost little at any size. */
const HIGHEST_ORDER = 5;

/**
 * Published tableaux often have more digits than are right, or fractions that only approximate. Then many conditions
 * are missed, all by very little. This is the least noise in the entries that explains it, or 0 if there is no need.
 */
export const noiseIn = memoizeWeakly((tableau: Tableau): number => {
  if (!entriesOf(tableau).some((entry) => mayBeNoisy(entryAt(tableau, entry)))) return 0;
  const { entries, ofRowSums, ofWeights } = defectsOf(tableau);
  const noises: number[][] = [];
  const explains = ({ residual, slopes, allowance }: Defect, k: number) =>
    Math.abs(residual) <=
    allowance + dotOfSizes(slopes, (noises[k] ??= entries.map((entry) => noiseOf(entry, LEVELS[k]))));
  function levelFor(defect: Defect): number {
    if (!isUnexplained(defect)) return 0;
    let k = LEVELS.length;
    while (k > 0 && explains(defect, k - 1)) k--;
    return LEVELS.at(k) ?? Infinity;
  }

  const sums = ofRowSums.filter((defect) => isUnexplained(defect) && levelFor(defect) < Infinity);
  // A row that is plainly wrong spoils the conditions past the first, and may do so by very little.
  const highest = ofRowSums.some((defect) => levelFor(defect) === Infinity) ? 1 : HIGHEST_ORDER;
  const conditions: Defect[] = [];
  let level = Math.max(0, ...sums.map(levelFor));
  let [rows, attained] = [ofWeights, 0];
  for (let order = 1; order <= highest; order++) {
    const most = order <= TELLING_ORDER ? 1 : Math.max(BELOW_ERROR_TERMS, MOST_GROWTH * level);
    rows = rows.filter((defectOf) => {
      const defects = treesOfOrder(order).map(defectOf);
      const needed = Math.max(...defects.map(levelFor));
      if (needed > most) return false;
      conditions.push(...defects);
      attained = order;
      level = Math.max(level, needed);
      return true;
    });
  }
  if (level === 0 || (level > FAINT && attained < TELLING_ORDER && sums.length < 2)) return 0;
  return isOneEntryToBlame(entries, sums, conditions) ? 0 : level;
});
