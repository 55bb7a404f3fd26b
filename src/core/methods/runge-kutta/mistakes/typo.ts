import { listOf } from '../../../base/format.ts';
import { finish, type Task } from '../../../base/task.ts';
import { readCoefficient } from '../entries/coefficient.ts';
import { entryAt, entryName, LETTERS, weightRows, withEntry, type Entry } from '../entries/entries.ts';
import { noiseIn } from '../order/noise.ts';
import { isExplicit, orderOf } from '../order/order.ts';
import { balance, CONVINCING_GAIN, repairsOf, type Repair } from './repairs.ts';
import { roundedReading } from '../order/short-decimals.ts';
import type { Coefficient, Tableau } from '../tableau.ts';

/** One entry whose change would give a tableau a higher order. It is plain data. */
export interface Typo {
  entry: Entry;
  /** "a₆₃". */
  name: string;
  /** The entry as it stands. */
  found: string;
  /** What it should be, as it would be typed. */
  text: string;
  value: number;
  /** The new c of its row, where that had followed the wrong entry. */
  node?: string;
  /** The orders after the repair. */
  order: number;
  embeddedOrder: number | null;
  sentence: string;
}

/** Any weight can make the sum 1. With more stages than this, that alone points at none of them. */
const FEW_STAGES = 4;

/** A typo is this many times the noise that its repair leaves. */
const ABOVE_NOISE = 100;

const ordersOf = (tableau: Tableau) => weightRows(tableau).map(({ row }) => orderOf(tableau, row).order);
const pretty = (text: string) => text.replaceAll('-', '−');

export function applyTypo(
  tableau: Tableau,
  { entry, text, node }: Pick<Typo, 'entry' | 'text' | 'node'>,
): Tableau {
  const repaired = withEntry(tableau, entry, readCoefficient(text));
  return node === undefined
    ? repaired
    : withEntry(repaired, { part: 'c', i: entry.i }, readCoefficient(node));
}

/** Tries a repair in exact arithmetic. `gain` is the number of orders won, over all rows of weights. */
function attempt(tableau: Tableau, { entry, movesNode }: Repair, { text, value }: Coefficient) {
  const changed = applyTypo(tableau, { entry, text });
  const node = movesNode ? balance(changed, changed.A[entry.i], []).at(0)?.text : undefined;
  const repaired = node === undefined ? changed : applyTypo(tableau, { entry, text, node });
  const [before, after] = [ordersOf(tableau), ordersOf(repaired)];
  const gains = after.map((order, k) => order - before[k]);
  const rows = weightRows(repaired);

  const isSumAlone = after.every((order, k) => gains[k] === 0 || order === 1);
  if (Math.min(...gains) < 0 || Math.max(...gains) < (movesNode ? CONVINCING_GAIN : 1)) return [];
  // No entry is to blame for an order that rounding explains as well.
  if (ordersOf(roundedReading(tableau) ?? tableau).every((order, k) => order >= after[k])) return [];
  if (isSumAlone && tableau.b.length > FEW_STAGES) return [];
  if (repaired.bHat?.every((weight, i) => weight.value === repaired.b[i].value)) return [];

  // A slip in a late digit can be moved to any other entry, where it would pass for noise.
  if (noiseIn(repaired) * ABOVE_NOISE > Math.abs(value - entryAt(tableau, entry).value)) return [];

  const [name, found] = [entryName(entry), entryAt(tableau, entry).text];
  const rises = rows.flatMap(({ part }, k) =>
    gains[k] > 0 ? `${rows.length > 1 ? `of ${LETTERS[part]} ` : ''}from ${before[k]} to ${after[k]}` : [],
  );
  const withNode =
    node === undefined ? '' : `, with ${entryName({ part: 'c', i: entry.i })} = ${pretty(node)},`;
  const sentence = `Is ${name} a typo? Changing ${pretty(found)} to ${pretty(text)}${withNode} raises the order ${listOf(rises)}.`;
  const typo: Typo = {
    entry,
    name,
    found,
    text,
    value,
    order: after[0],
    embeddedOrder: after.at(1) ?? null,
    sentence,
  };
  if (node !== undefined) typo.node = node;
  // The rows of a pair are meant to differ in order, so an order that only makes them equal is won by chance.
  const gain = gains.reduce((sum, x) => sum + x) - (after[0] === after[1] ? 1 : 0);
  return [{ typo, gain, explicit: isExplicit(repaired), noise: noiseIn(repaired) }];
}

function leastBy<Item>(items: Item[], measure: (item: Item) => number): Item[] {
  const least = Math.min(...items.map(measure));
  return items.filter((item) => measure(item) === least);
}

/** `findTypo`, with a pause after each repair that it tries. */
export function* searchForTypo(tableau: Tableau): Task<Typo[]> {
  const results: ReturnType<typeof attempt> = [];
  let tried = 0;
  for (const repair of repairsOf(tableau)) {
    const spellings = repair.values.flatMap((value) => attempt(tableau, repair, value));
    results.push(...spellings.toSorted((x, y) => y.gain - x.gain || x.noise - y.noise).slice(0, 1));
    yield ++tried / (tried + tableau.b.length);
  }
  const strongest = leastBy(results, ({ gain }) => -gain);
  const quietest = leastBy(strongest, ({ noise }) => noise);
  return leastBy(quietest, ({ explicit }) => Number(!explicit))
    .map(({ typo }) => typo)
    .toSorted((x, y) => x.text.length - y.text.length);
}

/** The single changes that restore the most order, and keep the method explicit if any does. Short values come first. */
export const findTypo = (tableau: Tableau): Typo[] => finish(searchForTypo(tableau));
