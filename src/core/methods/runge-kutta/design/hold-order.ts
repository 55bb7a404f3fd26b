import Fraction from 'fraction.js';
import { readCoefficient } from '../entries/coefficient.ts';
import { simpleFraction } from '../entries/rational.ts';
import { conditionsAt, placed, unknownsOf } from './design-space.ts';
import { entryAt, entryKey, mapEntries, weightRows, type Entry } from '../entries/entries.ts';
import { independent, leastChange, openPart } from './least-change.ts';
import { orderOf } from '../order/order.ts';
import type { Coefficient, RungeKutta, Tableau } from '../tableau.ts';

/** Past these, a solve takes too long to follow a hand. */
export const HOLD_LIMITS = { order: 6, stages: 12 };

const CONVERGED = 2e-15;
/** Locked entries that were rounded may leave this much that no step can remove. */
const NEARLY_CONVERGED = 1e-12;
const MOST_ITERATIONS = 12;
/** The most that one step may move any entry, relative to itself or to 1, and the most steps that are tried. */
const LONGEST_STEP = 0.08;
const MOST_STEPS = 30;
const MOST_FAILURES = 3;
/** Larger entries mean that the path is running into a pole. */
const LARGEST_ENTRY = 1e3;
const LEAST_SLACK = 1e-10;
/** Few enough that the last of them is right, so that the text reads back at its order. */
const WRITTEN_PLACES = 12;
const UNMOVED = 2e-13;
const PLAIN_DENOMINATOR = 1000n;

/** What stays as it is: the order of each row of weights, and the entries with these keys. */
export interface Hold {
  orders: number[];
  locked: readonly string[];
}

export const holdOf = ({ tableau }: RungeKutta, locked: readonly string[]): Hold => ({
  orders: weightRows(tableau).map(({ row }) => Math.min(orderOf(tableau, row).order, HOLD_LIMITS.order)),
  locked,
});

/** The same hold, with the order of b alone. */
export const firstRowOf = ({ orders, locked }: Hold): Hold => ({
  orders: orders.map((order, k) => (k === 0 ? order : 0)),
  locked,
});

const freeUnknowns = (method: RungeKutta, { locked }: Hold) =>
  unknownsOf(method).filter((entries) => !entries.some((entry) => locked.includes(entryKey(entry))));

/** Gauss–Newton with the damping |r|², which stays fast where the rank is not full (Yamashita & Fukushima 2001). */
function settle(start: Tableau<number>, unknowns: Entry[][], orders: number[]): Tableau<number> | undefined {
  let x = unknowns.map(([entry]) => entryAt(start, entry));
  let before = Infinity;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    if (!x.every((value) => Math.abs(value) < LARGEST_ENTRY)) break;
    const point = placed(start, unknowns, x);
    const equations = conditionsAt(point, unknowns, orders);
    const size = Math.hypot(...equations.map(({ residual }) => residual));
    if (size < CONVERGED || (size < NEARLY_CONVERGED && size > before / 2)) return point;
    x = leastChange(x, independent(equations), size * size);
    before = size;
  }
  return undefined;
}

export interface Freedom {
  /** The number of independent directions in which the conditions stay met, to first order. */
  degrees: number;
  /** The keys of the entries that move in some such direction. */
  movable: string[];
}

export function freedomOf(method: RungeKutta, hold: Hold): Freedom {
  const unknowns = freeUnknowns(method, hold);
  const point = settle(method, unknowns, hold.orders) ?? method;
  const directions = independent(conditionsAt(point, unknowns, hold.orders));
  const movable = unknowns.filter((_, k) => openPart(directions, k, unknowns.length)[k] > LEAST_SLACK);
  return { degrees: unknowns.length - directions.length, movable: movable.flat().map(entryKey) };
}

/** A computed number as an entry: a fraction if it is plainly one, and otherwise a decimal. */
export function entryFor(value: number): Coefficient {
  const text = value.toFixed(WRITTEN_PLACES).replace(/\.?0+$/, '');
  const isShort = text.length < WRITTEN_PLACES;
  const exact = new Fraction(BigInt(Math.round(value * 2 ** 60)), 2n ** 60n);
  const fraction = isShort ? undefined : simpleFraction(exact, UNMOVED);
  const isPlain = fraction !== undefined && fraction.d < PLAIN_DENOMINATOR;
  return readCoefficient(isPlain ? fraction.toFraction() : text.replace(/^-0$/, '0'));
}

/** One step towards `target`: along the shortest tangent for `length` at most, then back on to the conditions. */
function advance(
  point: Tableau<number>,
  unknowns: Entry[][],
  driven: Entry[],
  orders: number[],
  target: number,
  length: number,
) {
  const k = unknowns.indexOf(driven);
  const x = unknowns.map(([entry]) => entryAt(point, entry));
  const tangent = openPart(independent(conditionsAt(point, unknowns, orders)), k, x.length);
  if (tangent[k] <= LEAST_SLACK) return undefined;
  const reach =
    (length * tangent[k]) / Math.max(...tangent.map((t, m) => Math.abs(t) / Math.max(1, Math.abs(x[m]))));
  const to = Math.min(Math.max(target, x[k] - reach), x[k] + reach);
  const predicted = x.map((value, m) => value + ((to - x[k]) * tangent[m]) / tangent[k]).with(k, to);
  return settle(placed(point, unknowns, predicted), unknowns.toSpliced(k, 1), orders);
}

const estimateSize = ({ b, bHat = b }: Tableau<number>) => Math.hypot(...b.map((x, i) => bHat[i] - x));

/** b̂ = b meets every condition and estimates nothing. Any multiple of b̂ − b keeps the order, so its size is kept. */
function withEstimateOf(original: Tableau<number>, point: Tableau<number>): Tableau<number> {
  const scale = estimateSize(original) / estimateSize(point);
  if (!Number.isFinite(scale)) return point;
  return { ...point, bHat: point.bHat?.map((x, i) => point.b[i] + scale * (x - point.b[i])) };
}

/**
 * Takes one entry towards `target` in short steps, and after each moves the unlocked entries as little as will
 * meet the conditions again. It stops where the path ends. The result is checked exactly, as it is written.
 */
export function moveHolding(
  method: RungeKutta,
  hold: Hold,
  entry: Entry,
  target: number,
): Tableau | undefined {
  const unknowns = freeUnknowns(method, hold);
  const driven = unknowns.find((entries) => entries.some((other) => entryKey(other) === entryKey(entry)));
  if (!driven) return undefined;
  const keepsEstimate =
    hold.orders[1] > 0 &&
    hold.orders[1] <= hold.orders[0] &&
    ![entryKey(entry), ...hold.locked].some((key) => key.startsWith('bHat '));

  let point: Tableau<number> = method;
  let failures = 0;
  for (
    let step = 0;
    step < MOST_STEPS && failures < MOST_FAILURES && entryAt(point, entry) !== target;
    step++
  ) {
    const next = advance(point, unknowns, driven, hold.orders, target, LONGEST_STEP / 4 ** failures);
    if (next) point = keepsEstimate ? withEstimateOf(method, next) : next;
    else failures++;
  }
  if (point === method) return undefined;

  const moved = mapEntries(method.tableau, (old, place) => {
    const value = entryAt(point, place);
    return Math.abs(value - old.value) < UNMOVED ? old : entryFor(value);
  });
  return weightRows(moved).every(({ row }, k) => orderOf(moved, row).order >= hold.orders[k])
    ? moved
    : undefined;
}
