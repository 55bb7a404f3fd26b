import { formatNumber } from '../../base/format.ts';
import { InputError } from '../../base/input-error.ts';
import type { Problem } from '../../expression/problem.ts';
import { countSteps, timeResolution } from '../../stepping/control/fixed-pace.ts';
import { maximumNorm, type Norm } from '../../stepping/control/norm.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { asksForEqualSteps } from '../equal-steps.ts';
import type { Values } from '../options.ts';
import type { Terms } from '../scheme.ts';
import { reachableTolerances } from '../tolerances.ts';
import { Unsuited } from '../unsuited.ts';
import type { Order } from './coefficients.ts';
import type { OPTIONS } from './options.ts';

export const STARTER = 'dormand-prince-5-4';
const DEFAULT_STEPS = 20;
const DEFAULT_ATOL = 1e-6;
/** Where only rtol is given, atol is this share of it. */
const ATOL_SHARE = 1e-3;

export interface Control {
  norm: Norm;
  firstStep?: number;
  minStep: number;
}

export interface Settings {
  /** That of the formula that advances. */
  order: Order;
  /** What gives the second point: a step of a method, or the exact solution. */
  starter: RungeKutta | NonNullable<Problem['exact']>;
  /** The size of equal steps, or what chooses them. */
  pace: number | Control;
}

type Given = Values<typeof OPTIONS>;
type Pacing = Pick<Settings, 'pace'> & Terms;

function equalSteps(problem: Problem, options: Given, order: number): Pacing {
  const length = Math.abs(problem.tEnd - problem.t0);
  const h = options.h ?? length / (options.steps ?? DEFAULT_STEPS);
  if (h < length && h <= timeResolution(problem))
    throw new InputError(
      `A step of ${formatNumber(h)} is too short for double precision to tell its ends apart.`,
    );
  const { steps } = countSteps(problem, h);
  return {
    pace: h,
    accuracy: { kind: 'step', h: Math.min(h, length), order },
    effective: { pace: 'equal', h, steps },
    notes: steps === 1 ? ['The only step is the starter’s, so the two-step method never begins.'] : [],
  };
}

function controlledSteps(options: Given): Pacing {
  const { rtol = 0, firstStep, minStep } = options;
  const atol = options.atol ?? (rtol > 0 ? rtol * ATOL_SHARE : DEFAULT_ATOL);
  const reachable = reachableTolerances(rtol, atol);
  // Absolute control is the paper's own, and needs no warning.
  const absolute = rtol === 0 && atol > 0;
  const tolerances = { rtol: absolute ? 0 : reachable.rtol, atol };
  return {
    pace: { norm: maximumNorm(reachable.rtol, atol), firstStep, minStep },
    accuracy: { kind: 'tolerance', ...tolerances },
    effective: { pace: 'adaptive', ...tolerances },
    notes: absolute ? [] : reachable.notes,
  };
}

export function settle(problem: Problem, method: RungeKutta, options: Given): Settings & Pacing {
  const order = options.formula === 'Y5' ? 5 : 4;
  const starter = options.start === 'exact' ? problem.exact : method;
  if (!starter)
    throw new Unsuited('This problem gives no exact solution to take the second point from.', {
      label: 'Start with the run’s method',
      run: { start: undefined },
    });
  // The starter takes one step only, so it is its local error that counts.
  const reached = starter === method ? Math.min(order, method.order + 1) : order;
  const equal = options.pace ? options.pace === 'equal' : asksForEqualSteps(options);
  const pacing = equal ? equalSteps(problem, options, reached) : controlledSteps(options);
  if (order === 4) pacing.notes.push('Y₄ is not zero-stable: each step multiplies old errors by about 5.');
  else if (equal && reached < order)
    pacing.notes.push(`A starter of order ${method.order} holds the whole run down to order ${reached}.`);
  return { order, starter, ...pacing };
}
