import { subscript } from '../../../base/format.ts';
import type { Tableau } from '../tableau.ts';

export const WEIGHT_PARTS = ['b', 'bHat', 'bHat3'] as const;
export type WeightPart = (typeof WEIGHT_PARTS)[number];

/** A place in a tableau. Indices count from 0. */
export type Entry = { part: 'A'; i: number; j: number } | { part: 'c' | WeightPart; i: number };

/** "c 1", "A 2 0", "bHat 3". */
export const entryKey = (entry: Entry): string =>
  entry.part === 'A' ? `A ${entry.i} ${entry.j}` : `${entry.part} ${entry.i}`;

export const LETTERS = { c: 'c', A: 'a', b: 'b', bHat: 'b̂', bHat3: 'b̃' };

/** As a book has it, counting from 1: "a₆₃", "a₁₂,₃", "b₂". */
export function entryName(entry: Entry): string {
  const indices = entry.part === 'A' ? [entry.i + 1, entry.j + 1] : [entry.i + 1];
  return LETTERS[entry.part] + indices.map(subscript).join(Math.max(...indices) > 9 ? ',' : '');
}

/** The rows of weights that a tableau has. */
export const weightRows = <T>(tableau: Tableau<T>): { part: WeightPart; row: T[] }[] =>
  WEIGHT_PARTS.flatMap((part) => {
    const row = tableau[part];
    return row ? [{ part, row }] : [];
  });

/** Every entry: A row by row, then the weights, then c. */
export const entriesOf = <T>(tableau: Tableau<T>): Entry[] => [
  ...tableau.A.flatMap((row, i) => row.map((_, j): Entry => ({ part: 'A', i, j }))),
  ...weightRows(tableau).flatMap(({ part, row }) => row.map((_, i): Entry => ({ part, i }))),
  ...tableau.c.map((_, i): Entry => ({ part: 'c', i })),
];

/** The row that holds an entry, or the column c. */
const lineOf = <T>(tableau: Tableau<T>, entry: Entry): T[] =>
  entry.part === 'A' ? tableau.A[entry.i] : (tableau[entry.part] ?? []);

export const entryAt = <T>(tableau: Tableau<T>, entry: Entry): T =>
  lineOf(tableau, entry)[entry.part === 'A' ? entry.j : entry.i];

export function withEntry<T>(tableau: Tableau<T>, entry: Entry, value: T): Tableau<T> {
  const line = lineOf(tableau, entry);
  return entry.part === 'A'
    ? { ...tableau, A: tableau.A.with(entry.i, line.with(entry.j, value)) }
    : { ...tableau, [entry.part]: line.with(entry.i, value) };
}

/** Like `mapTableau`, but `convert` is told the place. Dense output and the rows of a block are left behind. */
export function mapEntries<From, To>(
  tableau: Tableau<From>,
  convert: (value: From, entry: Entry) => To,
): Tableau<To> {
  const result: Tableau<To> = {
    c: tableau.c.map((value, i) => convert(value, { part: 'c', i })),
    A: tableau.A.map((row, i) => row.map((value, j) => convert(value, { part: 'A', i, j }))),
    b: [],
  };
  for (const { part, row } of weightRows(tableau)) result[part] = row.map((x, i) => convert(x, { part, i }));
  return result;
}
