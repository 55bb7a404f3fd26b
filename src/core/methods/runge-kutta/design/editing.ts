import { readCoefficient, ZERO_ENTRY } from '../entries/coefficient.ts';
import { entryAt, mapEntries, weightRows, withEntry, type Entry } from '../entries/entries.ts';
import { balance } from '../mistakes/repairs.ts';
import { rowSums } from '../order/row-sums.ts';
import type { Coefficient, Tableau } from '../tableau.ts';

/** The same change to c, to the rows of A and to the rows of weights. */
function reshaped(tableau: Tableau, change: (row: Coefficient[]) => Coefficient[]): Tableau {
  const result: Tableau = { c: change(tableau.c), A: tableau.A.map(change), b: [] };
  for (const { part, row } of weightRows(tableau)) result[part] = change(row);
  return result;
}

/** A last stage of zeros, which changes no result until it is filled in. */
export function addStage(tableau: Tableau): Tableau {
  const wider = reshaped(tableau, (row) => [...row, ZERO_ENTRY]);
  return { ...wider, A: [...wider.A, wider.c.map(() => ZERO_ENTRY)] };
}

export function removeStage(tableau: Tableau, i: number): Tableau {
  const narrower = reshaped(tableau, (row) => row.toSpliced(i, 1));
  return { ...narrower, A: narrower.A.toSpliced(i, 1) };
}

/** Euler's weights, which have order 1 with any stages. */
export const addSecondRow = (tableau: Tableau): Tableau => ({
  ...tableau,
  bHat: tableau.b.map((_, i) => (i === 0 ? readCoefficient('1') : ZERO_ENTRY)),
});

export const removeSecondRow = ({ c, A, b }: Tableau): Tableau => ({ c, A, b });

/** Takes the second row to be the error weights b − b̂, and puts b̂ in its place. */
export const fromErrorWeights = (tableau: Tableau): Tableau =>
  mapEntries(tableau, (value, { part, i }) =>
    part === 'bHat' ? (balance(tableau, [tableau.b[i]], [value]).at(0) ?? value) : value,
  );

/** Changes an entry. A c that was the sum of its row remains so. */
export function moveFreely(tableau: Tableau, entry: Entry, value: Coefficient): Tableau {
  const moved = withEntry(tableau, entry, value);
  if (entry.part !== 'A' || !rowSums(tableau)[entry.i].holds) return moved;
  const node: Entry = { part: 'c', i: entry.i };
  return withEntry(moved, node, balance(moved, moved.A[entry.i], []).at(0) ?? entryAt(moved, node));
}
