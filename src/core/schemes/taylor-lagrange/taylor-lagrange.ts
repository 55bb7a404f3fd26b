import { replayInterpolant } from '../../stepping/trace/replay.ts';
import { tableauStability } from '../stability.ts';
import type { TableauScheme } from '../scheme.ts';
import { TaylorStepper } from './stepper.ts';
import { integrate } from './integrate.ts';
import { OPTIONS } from './options.ts';
import { magnitude } from './remainder.ts';
import { replay } from './replay.ts';
import { settle } from './settings.ts';
import { columnsOf } from './state.ts';

/** Euler's method with stepwise global error control (Prentice 2023). */
export const taylorLagrange: TableauScheme<typeof OPTIONS> = {
  id: 'taylor-lagrange',
  name: 'Taylor–Lagrange',
  summary:
    'The mean value theorem estimates the global error of Euler’s method, and its value is replaced when that grows too large.',
  defaultMethod: 'euler',
  options: OPTIONS,

  plan(problem, method, options) {
    const { settings, notes } = settle(problem, method, options);
    const { tolerance, localTolerance, rebootTolerance, quench } = settings;
    return {
      name: 'Taylor–Lagrange',
      accuracy: { kind: 'tolerance', rtol: tolerance, atol: tolerance },
      weights: 'b',
      extras: columnsOf(problem),
      effective: { rtol: tolerance, atol: tolerance, localTolerance, rebootTolerance, quench },
      notes,
      globalNorm: (error, y) => Math.abs(error[0]) / magnitude(y[0]),
      stability: () => tableauStability(method),
      refinement: { method: settings.muMethod, weights: 'b', parts: 1 },
      integrate: (trace) => integrate(problem, settings, trace),
      replay: (trace, row) => replay(problem, settings, trace, row),
      interpolant: (trace, row) => replayInterpolant(new TaylorStepper(problem, settings), trace, row),
    };
  },
};
