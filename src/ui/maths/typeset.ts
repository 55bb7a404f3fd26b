import katex from 'katex';
import { memoize } from '../../core/base/memo.ts';

/** KaTeX takes no CSS variables as colours, so each one gets a stand-in: its index here, in hex. */
const tints: string[] = [];

/** `tex` in a colour from colours.ts. */
export function tint(colour: string, tex: string): string {
  if (!tints.includes(colour)) tints.push(colour);
  return `\\textcolor{#0000${tints.indexOf(colour).toString(16).padStart(2, '0')}}{${tex}}`;
}

/** The markup of a formula. KaTeX escapes all that it is given, and `trust` is off. */
export const typeset = memoize(
  (tex: string): string =>
    katex
      .renderToString(tex, { throwOnError: false, trust: false, strict: 'ignore', maxSize: 20 })
      .replace(/color:#0000([0-9a-f]{2})/g, (_, index: string) => `color:${tints[parseInt(index, 16)]}`),
  500,
);
