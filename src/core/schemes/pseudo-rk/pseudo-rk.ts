import { replayInterpolant } from '../../stepping/trace/replay.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import type { Scheme } from '../scheme.ts';
import { otherOrder, STAGE_ROWS } from './coefficients.ts';
import { integrate } from './integrate.ts';
import { OPTIONS } from './options.ts';
import { attemptAt, replay } from './replay.ts';
import { settle, STARTER } from './settings.ts';
import { RECURRENCES } from './theory.ts';

/** Nakashima's pseudo Runge–Kutta pair. The run's method only takes the first step. */
export const pseudoRk: Scheme<typeof OPTIONS> = {
  id: 'pseudo-rk',
  name: 'Pseudo Runge–Kutta',
  summary:
    'A two-step method: it reuses the previous point and slope, reaches order 5 with 4 evaluations, and retries a step for free.',
  defaultMethod: STARTER,
  options: OPTIONS,

  plan(problem, method, options) {
    const settings = settle(problem, method, options);
    const { order, accuracy, effective, notes } = settings;
    const attempt = (trace: Trace, row: number) => attemptAt(problem, method, settings, trace, row);
    return {
      name: `Pseudo RK ${order}(${otherOrder(order)})`,
      accuracy,
      weights: 'b',
      extras: [],
      effective,
      notes,
      twoStep: {
        advancing: RECURRENCES[order],
        embedded: RECURRENCES[otherOrder(order)],
        evaluations: STAGE_ROWS.length - 1,
      },
      integrate: (trace) => integrate(problem, method, settings, trace),
      replay: (trace, row) => replay(attempt(trace, row), settings, trace, row),
      interpolant: (trace, row) => replayInterpolant(attempt(trace, row), trace, row),
    };
  },
};
