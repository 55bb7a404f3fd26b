import katex from 'katex';
import { memoize } from '../../core/base/memo.ts';

/** KaTeX takes no CSS variables as colours, so each one gets a stand-in: its index here, in hex. */
const tints: string[] = [];

/** `tex` in a colour from colours.ts. */
export function tint(colour: string, tex: string): string {
  if (!tints.includes(colour)) tints.push(colour);
  return `\\textcolor{#0000${tints.indexOf(colour).toString(16).padStart(2, '0')}}{${tex}}`;
}

/** KaTeX escapes all that it is given, and `trust` is off. */
export const typesetAfresh = (tex: string): string =>
  katex
    .renderToString(tex, { throwOnError: false, trust: false, strict: 'ignore', maxSize: 20 })
    .replace(/color:#0000([0-9a-f]{2})/g, (_, index: string) => `color:${tints[parseInt(index, 16)]}`);

const remembered = memoize(typesetAfresh, 500);

const DECIMAL = /\d+\.\d+/g;
const BLANK = /(\d{4})\.90909/g;
const blank = (index: number) => `${1000 + index}.90909`;
/** A number stands in the picture, in the MathML, and in the source that comes with that. */
const COPIES = 3;

/**
 * The markup of a formula. One that differs from an earlier one only in its decimals, as in a drag, is not
 * typeset again: all digits are set alike, so the new numbers are filled into the blanks of one form.
 */
export function typeset(tex: string): string {
  const numbers: string[] = [];
  const form = remembered(tex.replace(DECIMAL, (number) => blank(numbers.push(number) - 1)));
  let filled = 0;
  const markup = form.replace(BLANK, (_, place: string) => {
    filled++;
    return numbers[Number(place) - 1000];
  });
  // Where TeX read a blank as a length, or took it apart, a copy is missing.
  return filled === COPIES * numbers.length ? markup : remembered(tex);
}
