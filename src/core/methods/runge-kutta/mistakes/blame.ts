import type { Defect } from '../order/defects.ts';
import { denominatorOf, mayBeNoisy, unpadded } from '../order/printing.ts';
import { isCut } from '../entries/quantity.ts';
import type { Coefficient } from '../tableau.ts';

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
export function isOneEntryToBlame(entries: Coefficient[], rowSums: Defect[], conditions: Defect[]): boolean {
  const culprits = culpritsOf(entries, [...rowSums, ...conditions]);
  const witnesses = new Set(
    entries.filter((entry) => roundingOf(entry) > 0).map(({ value }) => Math.abs(value)),
  );
  const least = rowSums.length > 0 && witnesses.size >= FEWEST_WITNESSES ? 0 : COMPUTING_ERROR;
  return (
    culprits.length > 0 && culprits.every(({ entry, error }) => error > Math.max(least, roundingOf(entry)))
  );
}
