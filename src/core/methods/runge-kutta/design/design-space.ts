import { entriesOf, entryAt, entryKey, mapEntries, WEIGHT_PARTS, type Entry } from '../entries/entries.ts';
import { dot, floatStageWeights, treesThrough } from '../order/float-weights.ts';
import type { Direction } from './least-change.ts';
import { weightGradients } from '../order/weight-gradients.ts';
import type { RungeKutta, Tableau } from '../tableau.ts';

/**
 * The unknowns of a design: each is a list of entries that move as one. The shape of the method is kept, so
 * explicit and diagonally implicit methods stay so, as do an explicit first stage, a repeated diagonal, and a
 * last row that equals b. An entry that appears nowhere in the list is 0 by that shape.
 */
export function unknownsOf(method: RungeKutta): Entry[][] {
  const { A, b, stages, explicit, fsal } = method;
  const isTriangular = A.every((row, i) => row.every((a, j) => j <= i || a === 0));
  const startsAtY = A[0].every((a) => a === 0);
  const endsAtResult = fsal || (!explicit && A[stages - 1].every((a, j) => a === b[j]));
  const hasOneDiagonal = isTriangular && new Set(A.map((row, i) => row[i]).filter(Boolean)).size === 1;

  function nameOf(entry: Entry): string | undefined {
    if (entry.part === 'b' && endsAtResult) return nameOf({ part: 'A', i: stages - 1, j: entry.i });
    if (startsAtY && entry.i === 0 && (entry.part === 'A' || entry.part === 'c')) return undefined;
    if (entry.part !== 'A' || !isTriangular || entry.j < entry.i) return entryKey(entry);
    if (entryAt(method, entry) === 0) return undefined;
    return hasOneDiagonal ? 'diagonal' : entryKey(entry);
  }

  const unknowns = new Map<string, Entry[]>();
  for (const entry of entriesOf(method)) {
    const name = nameOf(entry);
    if (name) unknowns.set(name, [...(unknowns.get(name) ?? []), entry]);
  }
  return [...unknowns.values()];
}

/** `point` with these values for the unknowns. */
export function placed(point: Tableau<number>, unknowns: Entry[][], values: number[]): Tableau<number> {
  const result = mapEntries(point, (value) => value);
  unknowns.forEach((entries, k) => {
    for (const entry of entries) {
      if (entry.part === 'A') result.A[entry.i][entry.j] = values[k];
      else result[entry.part]?.splice(entry.i, 1, values[k]);
    }
  });
  return result;
}

/** The row sums, and the conditions through `orders[k]` for row k of the weights, linearised at `point`. */
export function conditionsAt(point: Tableau<number>, unknowns: Entry[][], orders: number[]): Direction[] {
  const s = point.b.length;
  const equation = (residual: number, derivative: (entry: Entry) => number): Direction => ({
    residual,
    row: new Float64Array(
      unknowns.map((entries) => entries.reduce((sum, entry) => sum + derivative(entry), 0)),
    ),
  });

  const sums = point.A.map((row, i) =>
    equation(
      row.reduce((sum, a) => sum + a, -point.c[i]),
      (entry) => (entry.i === i ? Number(entry.part === 'A') - Number(entry.part === 'c') : 0),
    ),
  );
  const stageWeights = floatStageWeights(point.A);
  const conditions = orders.flatMap((order, k) => {
    const part = WEIGHT_PARTS[k];
    const b = point[part] ?? [];
    const gradientOf = weightGradients({ ...point, b });
    return treesThrough(order).map((tree) => {
      const gradient = gradientOf(tree);
      return equation(dot(b, stageWeights(tree)) - 1 / tree.gamma, (entry) => {
        if (entry.part === 'A') return gradient[entry.i * s + entry.j];
        return entry.part === part ? gradient[s * s + entry.i] : 0;
      });
    });
  });
  return [...sums, ...conditions];
}
