import { formatNumber, listOf } from '../../base/format.ts';
import { compileLazily } from '../code/compile.ts';
import { derivative, derivatives } from '../derivative.ts';
import type { Problem } from '../problem.ts';
import { dependOn, switchesOf } from '../switches.ts';
import { apply, type Expr, named, nodesOf, number, substitute } from '../tree.ts';
import { firstBreak, zerosOf } from './breaks.ts';
import { fAlong, type System } from './system.ts';
import { vanishingTest } from './vanishing.ts';

/** The most operations in an exact solution and its equation that can be checked while the user types. */
const MOST_OPERATIONS = 5000;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
/** Where the equation is checked, as fractions of the interval: in no rhythm, and ever closer to the start for fast transients. */
const CHECKS = [
  ...Array.from({ length: 48 }, (_, k) => ((k + 1) * GOLDEN_RATIO) % 1),
  ...Array.from({ length: 12 }, (_, k) => GOLDEN_RATIO ** (-3 * (k + 1))),
];
/** Poles are sought this many lengths of the interval from its start, since plots reach past its ends. */
const REACH = 3;

type Outcome = { exact: Problem['exact']; flaw?: undefined } | { exact?: undefined; flaw: string };

const isTooLong = (trees: Expr[]) => nodesOf(trees).length > MOST_OPERATIONS;
const TOO_LONG = { flaw: `it is too long to check (the limit is ${MOST_OPERATIONS} operations)` };

/** Adds the formula of each state that is the derivative of one with a formula. False if they grow too long. */
function complete(formulas: Map<string, Expr>, { f, symbols }: System): boolean {
  for (const [state, formula] of formulas) {
    if (isTooLong([formula])) return false;
    const rate = f[symbols.states.indexOf(state)];
    if (rate.kind === 'name' && symbols.states.includes(rate.name) && !formulas.has(rate.name)) {
      formulas.set(rate.name, derivative(formula, symbols.time));
    }
  }
  return true;
}

/** The first state and time at which a residual is not zero. Each piece of a piecewise equation is visited. */
function firstMisfit(
  residuals: Expr[],
  { symbols, t0 }: System,
  end: number,
): { index: number; t: number } | undefined {
  const joints = [t0, ...zerosOf(switchesOf(residuals, symbols), symbols, t0, end).map(({ t }) => t), end];
  const times = [
    ...CHECKS.map((fraction) => t0 + fraction * (end - t0)),
    ...joints.slice(1).map((t, i) => (t + joints[i]) / 2),
  ];
  const test = vanishingTest(residuals, symbols);
  const verdicts = times.map((t) => test(t));
  for (const index of residuals.keys()) {
    const wrong = verdicts.findIndex((verdict) => verdict[index] === 'nonzero');
    if (wrong >= 0) return { index, t: times[wrong] };
    if (end !== t0 && verdicts.every((verdict) => verdict[index] === 'unknown'))
      return { index, t: times[0] };
  }
  return undefined;
}

/** The exact solution that the given formulas make, or the reason why they make none. */
export function checkExact(
  given: ReadonlyMap<string, Expr>,
  system: System,
  spell: (name: string) => string,
): Outcome {
  const { symbols, t0, tEnd, y0 } = system;
  const { states, time } = symbols;
  if (dependOn([...given.values()], states).includes(true))
    return { flaw: `it must be a formula in ${spell(time)} alone` };
  const formulas = new Map(given);
  if (!complete(formulas, system)) return TOO_LONG;
  const y = states.flatMap((state) => formulas.get(state) ?? []);
  if (y.length < states.length) {
    return {
      flaw: `it has no formula for ${listOf(states.filter((state) => !formulas.has(state)).map(spell))}`,
    };
  }
  const before = apply('atMost', named(time), number(t0));
  const whole = y.map((formula, i) => apply('choose', before, system.history[i], formula));
  const rates = substitute(fAlong(whole, system), formulas);
  const residuals = derivatives(y, time).map((slope, i) => apply('subtract', slope, rates[i]));
  if (isTooLong(residuals)) return TOO_LONG;

  const field = compileLazily(() => y, symbols);
  const offsets = y.map((formula, i) => apply('subtract', formula, number(y0[i])));
  const wrong = vanishingTest(offsets, symbols)(t0).findIndex((verdict) => verdict !== 'zero');
  if (wrong >= 0) {
    const values = new Float64Array(y.length);
    field(t0, y0, values);
    const digits = formatNumber(values[wrong]) === formatNumber(y0[wrong]) ? 16 : 4;
    return {
      flaw: `it starts at ${spell(states[wrong])} = ${formatNumber(values[wrong], digits)}, not at ${formatNumber(y0[wrong], digits)}`,
    };
  }

  const direction = tEnd < t0 ? -1 : 1;
  const [ahead, behind] = [REACH, -REACH].map((reach) =>
    firstBreak(y, symbols, t0, t0 + reach * (tEnd - t0)),
  );
  const inside = ahead && direction * (tEnd - ahead.t) > 0 ? ahead : undefined;
  if (inside?.kind === 'jump') return { flaw: `it jumps at ${spell(time)} = ${formatNumber(inside.t)}` };
  const misfit = firstMisfit(residuals, system, inside?.t ?? tEnd);
  if (misfit) {
    return {
      flaw: `it does not satisfy the equation for ${spell(`${states[misfit.index]}'`)} at ${spell(time)} = ${formatNumber(misfit.t)}`,
    };
  }

  // Past a pole the formula goes on, but the solution does not.
  const first = behind ? direction * behind.t : -Infinity;
  const last = ahead ? direction * ahead.t : Infinity;
  return {
    exact(t, out) {
      if (first < direction * t && direction * t < last) field(t, y0, out);
      else out.fill(NaN, 0, y.length);
    },
  };
}
