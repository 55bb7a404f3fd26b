import type { Problem } from '../../expression/problem.ts';
import { namesIn } from '../../expression/tree.ts';
import { dot } from '../../methods/runge-kutta/order/float-weights.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import type { Values } from '../options.ts';
import { absoluteOrMixed } from '../tolerances.ts';
import { Unsuited, type Offer } from '../unsuited.ts';
import { DEFAULT_METHODS, type OPTIONS } from './options.ts';

const DEFAULT_TOLERANCE = 1e-5;
/** A reference fewer orders than this above the carried method is hardly better than what it judges. */
const CLEAR_LEAD = 2;
const SAME_MOMENT = 1e-13;
/** A method of the next order, by the order of the low one. */
const NEXT_ORDER: Partial<Record<number, string>> = {
  1: 'heun',
  2: 'ralston-3',
  3: 'rk4',
  4: 'cash-karp-5-4',
  5: 'butcher-6',
};

export const USE_RK34Q8: Offer = { label: 'Use RK34Q8', run: { scheme: 'quench', ...DEFAULT_METHODS } };

export interface Settings extends Values<typeof OPTIONS> {
  low: RungeKutta;
  rtol: number;
  atol: number;
  firstStep: number;
  /** The one number that stands for both tolerances on a plot. */
  delta: number;
  /** max_j |error_j| / max(atol, rtol |y_j|), before any relaxation. */
  ratio: (error: Float64Array, y: Float64Array) => number;
}

/** Whether two methods give the same result when f depends on t alone: their weights have the same moments. */
function sameQuadrature(one: RungeKutta, other: RungeKutta): boolean {
  const moment = ({ b, c }: RungeKutta, k: number) =>
    dot(
      b,
      c.map((node) => node ** k),
    );
  return Array.from({ length: one.stages + other.stages }).every(
    (_, k) => Math.abs(moment(one, k) - moment(other, k)) < SAME_MOMENT,
  );
}

/** Refuses methods that cannot work together. Returns what the user should know about them otherwise. */
function checkPairing({ trees, time }: Problem, { low, middle, reference, quench }: Settings): string[] {
  const named = ({ name, order }: RungeKutta) => `${name} (order ${order})`;
  if (low.order < 1)
    throw new Unsuited(`The weights of ${low.name} do not sum to 1, so no step is short enough.`, USE_RK34Q8);
  if (middle.order <= low.order) {
    const next = NEXT_ORDER[low.order];
    const run = { middle: next, reference: DEFAULT_METHODS.reference };
    throw new Unsuited(
      `The orders must rise in turn: the carried method, ${named(middle)}, cannot judge ${named(low)}.`,
      ...(next ? [{ label: `Carry order ${low.order + 1}`, run }] : []),
      USE_RK34Q8,
    );
  }
  if (quench && reference.order <= middle.order)
    throw new Unsuited(
      `The orders must rise in turn: the reference, ${named(reference)}, cannot judge ${named(middle)}.`,
      USE_RK34Q8,
    );

  const notes: string[] = [];
  if (sameQuadrature(low, middle)) {
    const blind = `${low.name} and ${middle.name} agree exactly when f depends on ${time.text} alone`;
    const names = namesIn(trees.f);
    if (!trees.symbols.states.some((state) => names.has(state)))
      throw new Unsuited(`${blind}, as it does here, so the local estimate would always be 0.`, USE_RK34Q8);
    notes.push(`${blind}, so the local estimate is blind to that part of the error.`);
  }
  if (quench && reference.order - middle.order < CLEAR_LEAD)
    notes.push('The reference is only one order above the carried method, so it is a weak judge.');
  return notes;
}

export function settle(problem: Problem, low: RungeKutta, options: Values<typeof OPTIONS>) {
  const { tolerances, working, notes } = absoluteOrMixed(options, DEFAULT_TOLERANCE);
  const { rtol, atol } = tolerances;
  const settings: Settings = {
    ...options,
    low,
    rtol,
    atol,
    delta: rtol || atol,
    firstStep: options.firstStep ?? Math.max(rtol, atol) ** (1 / (low.order + 2)),
    ratio(error, y) {
      let largest = 0;
      for (let j = 0; j < y.length; j++) {
        const scale = Math.max(atol, working * Math.abs(y[j]));
        if (error[j] !== 0) largest = Math.max(largest, Math.abs(error[j]) / scale);
      }
      return largest;
    },
  };
  return { settings, notes: [...checkPairing(problem, settings), ...notes] };
}
