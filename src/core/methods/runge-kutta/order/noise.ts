import { memoizeWeakly } from '../../../base/memo.ts';
import { isCut } from '../entries/quantity.ts';
import { defectsOf, isUnexplained, type Defect } from './defects.ts';
import { entriesOf, entryAt } from '../entries/entries.ts';
import { dotOfSizes } from './float-weights.ts';
import { denominatorOf, mayBeNoisy, noiseOf, unpadded } from './printing.ts';
import type { Coefficient, Tableau } from '../tableau.ts';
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

/** One entry explains the defects if changing it leaves no more than this share of them. */
const LEFT_OVER = 1e-3;

/** Single precision can put an entry this far off. */
const COMPUTING_ERROR = 2e-6;

/** It takes this many different inexact numbers to show that the rest are better than the one that is off. */
const FEWEST_WITNESSES = 4;

/** How far an entry is off if it is the right number, rounded. A convergent p/q is good to 1/q². */
function roundingOf(entry: Coefficient): number {
  if (!mayBeNoisy(entry)) return 0;
  const decimal = unpadded(entry);
  if (decimal) return isCut(decimal) ? 10 ** decimal.lastPlace / 2 : 0;
  return (denominatorOf(entry) ?? Infinity) ** -2;
}

/** The entries that could each explain all the defects alone, with how far off they would be. */
function culpritsOf(entries: Coefficient[], defects: Defect[]): { entry: Coefficient; error: number }[] {
  const excess = ({ residual, allowance }: Defect) => Math.abs(residual) - allowance;
  const worst = defects.reduce((x, y) => (excess(y) > excess(x) ? y : x));
  return entries.flatMap((entry, k) => {
    if (worst.slopes[k] === 0) return [];
    const explains = defects.every(({ residual, slopes, allowance }) => {
      const share = slopes[k] / worst.slopes[k];
      const doubt = allowance + Math.abs(share) * worst.allowance + LEFT_OVER * excess(worst);
      return Math.abs(residual - share * worst.residual) <= doubt;
    });
    return explains ? { entry, error: excess(worst) / Math.abs(worst.slopes[k]) } : [];
  });
}

/**
 * Whether small defects are a typo and not noise: one entry is further off than rounding would put it, and the
 * others are right. A slip in a late digit counts only where its row misses c, among other long numbers.
 */
function isOneEntryToBlame(entries: Coefficient[], rowSums: Defect[], conditions: Defect[]): boolean {
  const culprits = culpritsOf(entries, [...rowSums, ...conditions]);
  const witnesses = new Set(
    entries.filter((entry) => roundingOf(entry) > 0).map(({ value }) => Math.abs(value)),
  );
  const least = rowSums.length > 0 && witnesses.size >= FEWEST_WITNESSES ? 0 : COMPUTING_ERROR;
  return (
    culprits.length > 0 && culprits.every(({ entry, error }) => error > Math.max(least, roundingOf(entry)))
  );
}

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
