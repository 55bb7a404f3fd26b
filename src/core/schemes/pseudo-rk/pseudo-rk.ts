import type { Problem } from '../../expression/problem.ts';
import { pseudoRungeKutta, type PseudoRungeKutta } from '../../methods/pseudo-runge-kutta/method.ts';
import { maximumNorm } from '../../stepping/control/norm.ts';
import { march } from '../../stepping/march.ts';
import { asksForEqualSteps } from '../equal-steps.ts';
import { planEqualSteps } from '../fixed.ts';
import type { Values } from '../options.ts';
import type { Plan, Scheme } from '../scheme.ts';
import { absoluteOrMixed } from '../tolerances.ts';
import { OPTIONS } from './options.ts';
import { sigmaPace } from './pace.ts';
import { pseudoStepping } from './stepping.ts';

const DEFAULT_ATOL = 1e-6;
/** Where only rtol is given, atol is this share of it. */
const ATOL_SHARE = 1e-3;

type Given = Values<typeof OPTIONS>;

function planEqual(problem: Problem, method: PseudoRungeKutta, options: Given): Plan {
  const { effective, notes, ...plan } = planEqualSteps(problem, pseudoStepping(problem, method), options);
  const unused = 'The only step is the starter’s, so the two-step method never begins.';
  return {
    ...plan,
    effective: { pace: 'equal', ...effective },
    notes: [...(effective.steps === 1 ? [unused] : []), ...notes],
  };
}

function planControlled(problem: Problem, method: PseudoRungeKutta, options: Given): Plan {
  const { rtol = 0, firstStep, minStep } = options;
  const atol = options.atol ?? (rtol > 0 ? rtol * ATOL_SHARE : DEFAULT_ATOL);
  const { tolerances, working, notes } = absoluteOrMixed({ rtol, atol });
  const norm = maximumNorm(working, atol);
  const stepping = pseudoStepping(problem, method, norm);
  return {
    ...stepping,
    accuracy: { kind: 'tolerance', ...tolerances },
    proportional: true,
    effective: { pace: 'adaptive', ...tolerances },
    notes: [...notes, ...stepping.notes],
    integrate: (trace) =>
      march(
        { ...stepping.start(trace), pace: sigmaPace(problem, { norm, firstStep, minStep }, trace.notes) },
        trace,
      ),
  };
}

/** Nakashima's pseudo Runge–Kutta pair, with equal steps or under his control. */
export const pseudoRk: Scheme<typeof OPTIONS, PseudoRungeKutta> = {
  id: 'pseudo-rk',
  name: 'Pseudo Runge–Kutta',
  summary:
    'A two-step method: it reuses the previous point and slope, reaches order 5 with 4 evaluations, and retries a step for free.',
  defaultMethod: 'dormand-prince-5-4',
  options: OPTIONS,

  methodFrom: (starter, { formula, start }) =>
    pseudoRungeKutta(formula === 'Y5' ? 5 : 4, starter, start === 'exact'),

  plan(problem, method, options) {
    const equal = options.pace ? options.pace === 'equal' : asksForEqualSteps(options);
    return (equal ? planEqual : planControlled)(problem, method, options);
  },
};
