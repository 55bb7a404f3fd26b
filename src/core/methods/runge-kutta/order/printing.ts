import { memoizeWeakly } from '../../../base/memo.ts';
import { isCut, splitDecimal, type Decimal } from '../entries/quantity.ts';
import { isZero } from '../entries/rational.ts';
import { SHORT_ERROR, shortRoundingIn } from './short-decimals.ts';
import type { Coefficient, Tableau } from '../tableau.ts';

/** Uncertainties are half a last place, but a decimal that was cut and not rounded is off by up to twice that. */
export const SLACK = 2;

/** From this denominator on, p/q may be a best approximation, good to 1/q², as in Prince & Dormand 1981. */
const LONG_DENOMINATOR = 1_000_000;

/** No rounding gives a fraction as simple as this by chance. */
const SIMPLE_DENOMINATOR = 20;

/** A decimal or a long fraction that is off by more than this is wrong, not noisy. */
const MOST_DECIMAL_NOISE = 1e-5;

/** Decimals this long end in the rounding error of whatever computed them. They are trusted as far as a double is. */
const DOUBLE_DIGITS = 15;
const DOUBLE_ERROR = 4 * Number.EPSILON;

const decimalOf = ({ text, exact }: Coefficient): Decimal | undefined => {
  const decimal = splitDecimal(text);
  return decimal?.hasPoint && !isZero(exact) ? decimal : undefined;
};

/** The q of an entry that is written p/q. */
export const denominatorOf = ({ text, exact }: Coefficient): number | undefined =>
  /^-?\d+\/\d+$/.test(text) ? Number(exact.d) : undefined;

/** A decimal without what a wide format adds: 0.166700000 and 0.16669999999999999 are both 0.1667. */
export function unpadded(entry: Coefficient): Decimal | undefined {
  const typed = decimalOf(entry);
  const shortest = typed && splitDecimal(String(entry.value));
  return shortest && shortest.significant < DOUBLE_DIGITS ? shortest : typed;
}

/** How far each entry may lie from the intended number, by the way in which the whole tableau is printed. */
export const printingErrorIn = memoizeWeakly((tableau: Tableau): ((entry: Coefficient) => number) => {
  const lastPlaceOf = shortRoundingIn(tableau);
  if (lastPlaceOf) return (entry) => (SHORT_ERROR / SLACK) * lastPlaceOf(entry);

  const { c, A, b, bHat = [] } = tableau;
  const inexact = [...c, ...A.flat(), ...b, ...bHat].filter(({ uncertainty }) => uncertainty > 0);
  const bare = inexact.flatMap((entry) => unpadded(entry) ?? []).filter(isCut);
  const cut = bare.length > 0 ? bare : inexact.flatMap((entry) => decimalOf(entry) ?? []);
  const longest = Math.max(0, ...cut.map(({ significant }) => significant));
  const finestPlace = Math.min(0, ...cut.map(({ lastPlace }) => lastPlace));
  const wasComputed = longest >= DOUBLE_DIGITS;

  return memoizeWeakly((entry: Coefficient) => {
    const { uncertainty, value } = entry;
    const decimal = decimalOf(entry);
    if (!decimal || longest === 0) {
      const q = denominatorOf(entry) ?? 0;
      return q >= LONG_DENOMINATOR ? q ** -2 : uncertainty;
    }
    // The tableau was printed either to a number of significant digits or to a number of places.
    const printedPlace = Math.max(finestPlace, decimal.lastPlace + decimal.significant - longest);
    // Among decimals of 30 digits, 0.037109375 is not cut at nine places: it has dropped its trailing zeros.
    const own = 2 * decimal.significant >= longest ? uncertainty : 0;
    return Math.max(own, 10 ** printedPlace / 2) + (wasComputed ? DOUBLE_ERROR * Math.abs(value) : 0);
  });
});

/** How far an entry may be off at this level of noise. Whole numbers, simple fractions and surds never are. */
export function noiseOf(entry: Coefficient, level: number): number {
  const size = Math.max(1, Math.abs(entry.value));
  const q = denominatorOf(entry) ?? 0;
  const isDecimal = (entry.uncertainty > 0 && entry.text.includes('.')) || /\/10{4,}$/.test(entry.text);
  if (isDecimal || q >= LONG_DENOMINATOR) return size * Math.min(level, MOST_DECIMAL_NOISE);
  return q > SIMPLE_DENOMINATOR ? Math.min(size * level, q ** -2) : 0;
}

export const mayBeNoisy = (entry: Coefficient): boolean => noiseOf(entry, 1) > 0;
