import { compile, compileScalar } from '../code/compile.ts';
import { derivativesAlong } from '../derivative.ts';
import type { Operator } from '../operations.ts';
import type { Invariant, ProblemEvent, ScalarField } from '../problem.ts';
import { dependOn, switchesOf } from '../switches.ts';
import { type Expr, nodesOf, ONE } from '../tree.ts';
import { zerosOf } from './breaks.ts';
import { followSolution } from './follow-solution.ts';
import { fAlong, type System } from './system.ts';
import { vanishingTest } from './vanishing.ts';

/** In a system released from rest, friction first shows in the energy's third derivative. */
const HIGHEST_DERIVATIVE = 3;
/** Longer trees are not differentiated again, to keep typing quick. */
const MOST_OPERATIONS = 2000;
/** The solution is followed for at most so many attempts, and so many attempts times operations in f. */
const EFFORT = { attempts: 8000, operations: 4e5 };
/** A change counts if it is this many times its own uncertainty, and this share of the terms that make the quantity. */
const CLEAR = { ofUncertainty: 10, ofTerms: 1e-7 };
/** What is made of these alone cannot vanish in one region and not in another, nor fade below rounding there. */
const PLAIN: Operator[] = ['add', 'subtract', 'multiply', 'divide', 'negate', 'sqrt', 'sin', 'cos', 'log'];
const TRIAL_POINTS = 8;

/** Numbers in (0, 1) with no rhythm. */
const scattered = (k: number) => ((k + 1) ** 2 * Math.SQRT2) % 1;

const ratesAlong = (trees: readonly Expr[], f: Expr[], { symbols: { time, states } }: System) =>
  derivativesAlong(trees, new Map([[time, ONE], ...states.map((state, i) => [state, f[i]] as const)]));

/** This sees a change however slight, since it works on the formulae. */
function changesAtStart(quantity: Expr, system: System): boolean {
  const f = fAlong(system.history, system);
  let trees = [quantity];
  for (let order = 1; order <= HIGHEST_DERIVATIVE; order++) {
    trees = ratesAlong(trees, f, system);
    if (vanishingTest(trees, system.symbols)(system.t0, system.y0)[0] === 'nonzero') return true;
    if (nodesOf(trees).length > MOST_OPERATIONS) break;
  }
  return false;
}

/** Whether the rate of a quantity is zero at a point. Delayed values get arbitrary numbers. */
function rateTest(rate: Expr, { symbols, delayed }: System) {
  const states = [...symbols.states, ...delayed.map(({ name }) => name)];
  const test = vanishingTest([rate], { ...symbols, states });
  const past = delayed.map((_, i) => scattered(i));
  return (t: number, y: Float64Array) => test(t, Float64Array.of(...y, ...past))[0];
}

/** Whether the rate is zero as a formula, which spares most true invariants the cost of following the solution. */
function vanishesEverywhere(quantity: Expr, rate: Expr, system: System): boolean {
  const { symbols, t0, tEnd, y0 } = system;
  const isPlain = (node: Expr) =>
    node.kind !== 'apply' ||
    PLAIN.includes(node.op) ||
    (node.op === 'power' && !dependOn([node.args[1]], [symbols.time, ...symbols.states])[0]);
  if (!nodesOf([quantity, rate]).every(isPlain)) return false;
  const test = rateTest(rate, system);
  return Array.from({ length: TRIAL_POINTS }, (_, k) => k).every((k) => {
    const y = y0.map((value, i) => value + (Math.abs(value) || 1) * scattered(k * y0.length + i));
    return test(t0 + scattered(k) * (tEnd - t0), y) === 'zero';
  });
}

/** The size of the terms that make a quantity, which may cancel in its value. */
function termsOf(value: ScalarField, t: number, y: Float64Array): number {
  const [here, share] = [value(t, y), 1e-6];
  const moved = (i: number) => value(t, y.with(i, y[i] * (1 + share)));
  return y.reduce((sum, _, i) => sum + Math.abs(moved(i) - here) / share, Math.abs(here));
}

/** A quantity may be constant on this one solution only, so nothing but the solution can refute it. */
function changesOnTheWay(
  value: ScalarField,
  quantity: Expr,
  system: System,
  events: ProblemEvent[],
): boolean {
  const { symbols, t0, y0, delayed } = system;
  const f = fAlong(system.history, system);
  // The history gives the delayed values only for as long as the shortest delay.
  const tEnd = Math.min(system.tEnd, ...delayed.map(({ lag }) => t0 + lag));
  const timed = switchesOf([...f, quantity], symbols).filter((tree) => !dependOn([tree], symbols.states)[0]);
  const stops = zerosOf(timed, symbols, t0, tEnd).map(({ t }) => t);
  const attempts = Math.min(EFFORT.attempts, EFFORT.operations / nodesOf(f).length);
  const ends = events.filter(({ terminal }) => terminal).map((event) => ({ ...event, was: event.g(t0, y0) }));
  const start = value(t0, y0);
  let [uncertainty, terms] = [0, termsOf(value, t0, y0)];

  for (const { t, y, rough } of followSolution({ f: compile(f, symbols), t0, tEnd, y0 }, stops, attempts)) {
    for (const end of ends) {
      const now = end.g(t, y);
      if (end.was !== 0 && now * end.was <= 0 && end.direction * end.was <= 0) return false;
      end.was = now;
    }
    const now = value(t, y);
    uncertainty = Math.max(uncertainty, Math.abs(now - value(t, rough)));
    const isClear = () => Math.abs(now - start) > CLEAR.ofUncertainty * uncertainty + CLEAR.ofTerms * terms;
    if (isClear()) terms = Math.max(terms, termsOf(value, t, y));
    if (isClear()) return true;
  }
  return false;
}

/** A quantity that is declared invariant. Undefined if it visibly changes along the true solution. */
export function checkInvariant(
  quantity: Expr,
  system: System,
  events: ProblemEvent[],
): Omit<Invariant, 'name'> | undefined {
  const value = compileScalar(quantity, system.symbols);
  const [rate] = ratesAlong([quantity], system.f, system);
  const changes =
    !vanishesEverywhere(quantity, rate, system) &&
    (changesAtStart(quantity, system) || changesOnTheWay(value, quantity, system, events));
  const test = rateTest(rate, system);
  return changes ? undefined : { value, changesAt: (t, y) => test(t, y) === 'nonzero' };
}
