import { placeOf, type Span } from '../../../base/input-error.ts';
import type { Layout } from './layout.ts';
import { textAt } from './spans.ts';

/** How JSON, Python, Julia and R write an empty cell. */
export const NO_VALUE = /^(null|none|nothing|missing|nil|undefined|n\/?a)$/i;

/** A table of floats pads with this, but where a number belongs it is the result of a failed computation. */
const NOT_A_NUMBER = /^((np|numpy|math)\.)?nan$/i;

/** The cells on and above the diagonal of A, which an explicit method leaves empty. */
const upperCells = ({ stages }: Layout): Set<Span> =>
  new Set(stages.flatMap(({ entries }, i) => entries.slice(i)));

/** The cells that hold a word for "empty". */
export function blankWordsIn(text: string, layout: Layout): Set<Span> {
  const { constants, stages, weights, source = text } = layout;
  const names = constants.map(({ name }) => textAt(source, name));
  const upper = upperCells(layout);
  const cells = [...stages, ...weights].flatMap(({ entries }) => entries);
  return new Set(
    [...stages.flatMap(({ node }) => node ?? []), ...cells].filter((cell) => {
      const word = textAt(source, cell).trim();
      const isBlank = NO_VALUE.test(word) || (upper.has(cell) && NOT_A_NUMBER.test(word));
      return isBlank && !names.some((name) => word.split('/').includes(name));
    }),
  );
}

/** Where a number was to be expected, reading a word as empty is a guess. */
export function blankWarnings(text: string, layout: Layout): string[] {
  const upper = upperCells(layout);
  const guessed = [...blankWordsIn(text, layout)].find((cell) => !upper.has(cell));
  if (!guessed) return [];
  const { line } = placeOf(text, guessed);
  return [
    `“${textAt(text, guessed)}” in line ${line} is read as an empty cell: 0, or for c the sum of its row.`,
  ];
}
