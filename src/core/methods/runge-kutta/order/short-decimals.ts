// Decimals of two or three places, which may be meant exactly, as 0.55 is, or be rounded, as 0.222 is.
import { memoizeWeakly } from '../../../base/memo.ts';
import { weightRows } from '../entries/entries.ts';
import { splitDecimal } from '../entries/quantity.ts';
import type { Coefficient, Tableau } from '../tableau.ts';

/** How far such a decimal may be off, in last places: enough for 2/3 cut to 0.66. More would grant false orders. */
export const SHORT_ERROR = 0.7;

/** Denominators up to these make a decimal exact, as 0.125 and 0.4 are, or no sign of rounding, as 0.55 is. */
const EXACT_DENOMINATOR = 10n;
const ROUND_DENOMINATOR = 20n;

const MOST_PLACES = 3;
const LAST_PLACE = 10 ** -MOST_PLACES;

/** 0.49 and 0.501 are chosen to lie beside 1/2, and are no roundings of it. */
function looksRounded({ text, exact, value }: Coefficient): boolean {
  const decimal = splitDecimal(text);
  if (!decimal || exact.d <= ROUND_DENOMINATOR) return false;
  return Math.abs(value - Math.round(4 * value) / 4) > 1.5 * 10 ** decimal.lastPlace;
}

/** The last place to which each entry is printed, or 0 for an exact one; nothing if no entry looks rounded. */
const lastPlacesIn = memoizeWeakly((tableau: Tableau) => {
  const entries = [...tableau.A.flat(), ...weightRows(tableau).flatMap(({ row }) => row)];
  // Whoever writes 1/3 or 0.1667 for one entry has not rounded another to 0.17.
  const isShort = ({ exact, uncertainty }: Coefficient) =>
    uncertainty === 0 && 10n ** BigInt(MOST_PLACES) % exact.d === 0n;
  if (!entries.every(isShort)) return undefined;
  const rounded = entries.filter(looksRounded).flatMap(({ text }) => splitDecimal(text) ?? []);
  if (rounded.length === 0) return undefined;
  const finest = Math.min(...rounded.map(({ lastPlace }) => lastPlace));
  return ({ text, exact }: Coefficient): number =>
    exact.d > EXACT_DENOMINATOR && splitDecimal(text) ? 10 ** finest : 0;
});

/** Whether a row misses its c, or weights miss 1, by what rounding explains. Exact numbers would not. */
function sumsShowRounding(tableau: Tableau, placeOf: (entry: Coefficient) => number): boolean {
  const missesSlightly = (row: Coefficient[], total: number, totalPlace = 0) => {
    const miss = Math.abs(row.reduce((sum, { value }) => sum + value, -total));
    const places = row.reduce((sum, entry) => sum + placeOf(entry), totalPlace);
    return miss > LAST_PLACE / 100 && miss < SHORT_ERROR * places;
  };
  return (
    weightRows(tableau).some(({ row }) => missesSlightly(row, 1)) ||
    tableau.A.some((row, i) => missesSlightly(row, tableau.c[i].value, placeOf(tableau.c[i])))
  );
}

const takenAsRounded = new WeakSet<Tableau>();

/** The last place of each entry, if the short decimals of this tableau are taken as rounded. */
export const shortRoundingIn = memoizeWeakly((tableau: Tableau) => {
  const placeOf = lastPlacesIn(tableau);
  return placeOf && (takenAsRounded.has(tableau) || sumsShowRounding(tableau, placeOf)) ? placeOf : undefined;
});

/** The condition of the tall tree of order p asks for 1/p!, which must show in the last place: 1/24 or 1/720. */
export function highestVisibleOrder(tableau: Tableau): number {
  const placeOf = shortRoundingIn(tableau);
  if (!placeOf) return Infinity;
  return [...tableau.A.flat(), ...tableau.b].some((entry) => placeOf(entry) > 2 * LAST_PLACE) ? 4 : 6;
}

/** The other fair reading of a tableau whose short decimals are taken as exact, but look rounded. */
export const roundedReading = memoizeWeakly((tableau: Tableau): Tableau | undefined => {
  if (!lastPlacesIn(tableau) || shortRoundingIn(tableau)) return undefined;
  const twin = { ...tableau };
  takenAsRounded.add(twin);
  return twin;
});
