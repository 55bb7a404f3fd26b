import { entryAt, weightRows, type Entry } from '../entries/entries.ts';
import { dot, floatStageWeights, treesThrough } from '../order/float-weights.ts';
import { isExplicit, orderConditions, orderOf } from '../order/order.ts';
import { spellingsOf } from '../formats/recognise.ts';
import { rowSums } from '../order/row-sums.ts';
import { sensitivityOf } from '../order/sensitivity.ts';
import type { Coefficient, Tableau } from '../tableau.ts';
import { treesOfOrder } from '../order/trees.ts';
import { uncertaintyIn } from '../order/uncertainty.ts';

/** A change of one entry that is worth trying. */
export interface Repair {
  entry: Entry;
  /** Spellings of the new value, best first. */
  values: Coefficient[];
  /** Whether c_i moves with the entry, to remain the sum of its row. */
  movesNode?: boolean;
}

/** With more rows than this astray, no single entry is to blame. */
const MOST_WRONG_ROWS = 2;

/** A typo that the row sums hide still spoils a condition of low order. */
const HIGHEST_SPOILT_ORDER = 5;
const MOST_HIDDEN_REPAIRS = 12;

/** How closely a value found in doubles is known, and how closely it must meet the conditions. */
const SEARCH_ERROR = 5e-14;
const SEARCH_TOLERANCE = 1e-9;

/** One entry may well mend one order by chance. It takes two for a tableau that shows no other fault. */
export const CONVINCING_GAIN = 2;

const bracketed = ({ text }: Coefficient) => `(${text})`;

/** The spellings of Σ plus − Σ minus. */
export function balance(
  tableau: Tableau,
  plus: Coefficient[],
  minus: Coefficient[],
  start = 0,
): Coefficient[] {
  const expression = [[start, ...plus.map(bracketed)].join('+'), ...minus.map(bracketed)].join('-');
  return spellingsOf(expression, [...plus, ...minus].map(uncertaintyIn(tableau)));
}

/** A row that misses its c says what each of its entries would have to be, and what c would. */
function* rowRepairs(tableau: Tableau, i: number): Generator<Repair> {
  const row = tableau.A[i];
  yield { entry: { part: 'c', i }, values: balance(tableau, row, []) };
  for (const j of row.keys()) {
    yield { entry: { part: 'A', i, j }, values: balance(tableau, [tableau.c[i]], row.toSpliced(j, 1)) };
  }
}

/** Whether a row sums to 0, as the error weights b − b̂ do that some codes list in place of b̂. */
export const sumsToZero = (tableau: Tableau, row: Coefficient[]): boolean =>
  row.some(({ value }) => value !== 0) && balance(tableau, row, []).at(0)?.value === 0;

/** So do weights that do not sum to 1. */
function* weightRepairs(tableau: Tableau): Generator<Repair> {
  for (const { part, row } of weightRows(tableau)) {
    if (orderOf(tableau, row).order > 0 || (part !== 'b' && sumsToZero(tableau, row))) continue;
    for (const i of row.keys())
      yield { entry: { part, i }, values: balance(tableau, [], row.toSpliced(i, 1), 1) };
  }
}

/**
 * Where c was worked out from A, the row sums hide a typo. The first condition that fails is then solved for each
 * entry in turn, by one Newton step, and the value is kept if it meets the conditions of the next two orders.
 */
function* hiddenRepairs(tableau: Tableau): Generator<Repair> {
  const { order } = orderOf(tableau, tableau.b);
  if (order === 0 || order >= HIGHEST_SPOILT_ORDER) return;
  const failing = treesOfOrder(order + 1)
    .map(orderConditions(tableau, tableau.b))
    .find(({ holds }) => !holds);
  if (!failing) return;
  const { gradient, reach, uncertainties } = sensitivityOf(tableau, tableau.b);
  const slopes = gradient(failing.tree);
  const A = tableau.A.map((row) => row.map(({ value }) => value));
  const b = tableau.b.map(({ value }) => value);
  const trees = treesThrough(order + CONVINCING_GAIN);
  const coarsest = Math.max(SEARCH_ERROR, ...uncertainties);
  const explicit = isExplicit(tableau);

  let found = 0;
  for (const i of b.keys()) {
    for (let j = 0; j < (explicit ? i : b.length); j++) {
      const entry: Entry = { part: 'A', i, j };
      const slope = slopes[i * b.length + j];
      if (Math.abs(slope) < SEARCH_TOLERANCE) continue;
      const value = entryAt(tableau, entry).value - failing.residual / slope;
      const weights = floatStageWeights(A.with(i, A[i].with(j, value)));
      const tolerance = SEARCH_TOLERANCE + (b.length * reach(failing.tree)) / Math.abs(slope);
      if (!trees.every((tree) => Math.abs(dot(b, weights(tree)) - 1 / tree.gamma) < tolerance)) continue;
      yield { entry, values: spellingsOf(String(value), [coarsest]), movesNode: true };
      if (++found === MOST_HIDDEN_REPAIRS) return;
    }
  }
}

/** The repairs worth trying: a few for each stage at most. */
export function* repairsOf(tableau: Tableau): Generator<Repair> {
  const wrongRows = rowSums(tableau).flatMap(({ holds }, i) => (holds ? [] : i));
  yield* weightRepairs(tableau);
  if (wrongRows.length === 0) yield* hiddenRepairs(tableau);
  if (wrongRows.length <= MOST_WRONG_ROWS) for (const i of wrongRows) yield* rowRepairs(tableau, i);
}
