import { memoizeWeakly } from '../base/memo.ts';
import { splitDecimal, type Decimal } from './quantity.ts';
import { isZero } from './rational.ts';
import type { Coefficient, Tableau } from './tableau.ts';

/** From this denominator on, p/q may be a best approximation, good to 1/q², as in Prince & Dormand 1981. */
const LONG_DENOMINATOR = 1_000_000n;

/** Decimals this long end in the rounding error of whatever computed them. They are trusted as far as a double is. */
const DOUBLE_DIGITS = 15;
const DOUBLE_ERROR = 4 * Number.EPSILON;

const decimalOf = ({ text, exact }: Coefficient): Decimal | undefined => {
  const decimal = splitDecimal(text);
  return decimal?.hasPoint && !isZero(exact) ? decimal : undefined;
};

/**
 * How far each entry may lie from the intended number, judged in the company of the others.
 * Among decimals of 30 digits, 0.037109375 is not cut at nine places: it has dropped its trailing zeros.
 */
export const uncertaintyIn = memoizeWeakly((tableau: Tableau): ((entry: Coefficient) => number) => {
  const { c, A, b, bHat = [] } = tableau;
  const cut = [...c, ...A.flat(), ...b, ...bHat].flatMap((entry) =>
    entry.uncertainty > 0 ? (decimalOf(entry) ?? []) : [],
  );
  const longest = Math.max(0, ...cut.map(({ significant }) => significant));
  const finestPlace = Math.min(0, ...cut.map(({ lastPlace }) => lastPlace));
  const wasComputed = longest >= DOUBLE_DIGITS;

  return memoizeWeakly((entry: Coefficient) => {
    const { exact, uncertainty, value, text } = entry;
    const decimal = decimalOf(entry);
    if (!decimal || longest === 0) {
      const isLongFraction = exact.d >= LONG_DENOMINATOR && /^-?\d+\/\d+$/.test(text);
      return isLongFraction ? Number(exact.d) ** -2 : uncertainty;
    }
    // The tableau was printed either to a number of significant digits or to a number of places.
    const printedPlace = Math.max(finestPlace, decimal.lastPlace + decimal.significant - longest);
    const isCut = uncertainty > 0 && 2 * decimal.significant >= longest;
    const printing = isCut ? uncertainty : 10 ** printedPlace / 2;
    return printing + (wasComputed ? DOUBLE_ERROR * Math.abs(value) : 0);
  });
});

/** Uncertainties are half a last place, but a decimal that was cut and not rounded is off by up to twice that. */
export const SLACK = 2;
