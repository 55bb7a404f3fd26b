import type { Problem } from '../../expression/problem.ts';
import { adaptivePace } from '../../stepping/control/adaptive-pace.ts';
import { plainStepper, type TableauStepper } from '../../stepping/stepper.ts';
import { embeddedStepper, embeddedKind, estimateOrder } from '../../stepping/control/estimates.ts';
import type { Pace } from '../../stepping/control/pace.ts';
import type { Verdict } from '../../stepping/step-detail.ts';
import type { Step } from '../../stepping/step.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { asksForEqualSteps, fixedSteps } from '../equal-steps.ts';
import { meanNorm } from '../../stepping/control/norm.ts';
import type { Values } from '../options.ts';
import type { Terms } from '../scheme.ts';
import { Unsuited } from '../unsuited.ts';
import { gerkControl, gerkTolerances, gerkVerdictAt } from './gerk-control.ts';
import type { OPTIONS } from './options.ts';

export const GERK_METHOD = 'fehlberg-4-5';
const OFFERED_STEPS = 50;

/** How the coarse grid is laid. The finer ones have no say in it. */
export interface Pacing extends Terms {
  stepperOf(step: Step): TableauStepper;
  passes(err: number): boolean;
  newPace(): Pace;
  verdictAt?(trace: Trace, row: number): Verdict;
}

type Given = Values<typeof OPTIONS>;

function equalSteps(problem: Problem, method: RungeKutta, options: Given): Pacing {
  const overruled = (options.rtol ?? options.atol ?? options.maxStep) !== undefined;
  return {
    ...fixedSteps(problem, method, options),
    notes: overruled
      ? ['The coarse steps are equal, so the tolerances and the largest step have no effect.']
      : [],
    stepperOf: plainStepper,
    passes: () => true,
  };
}

function controlledSteps(problem: Problem, method: RungeKutta, options: Given): Pacing {
  const { advance, maxStep = Infinity } = options;
  const { notes, ...tolerances } = gerkTolerances(options);
  const k = estimateOrder(method, advance, embeddedKind(method, advance));
  const control = gerkControl(problem, tolerances, k, maxStep);
  const absolute = options.rtol === 0 && tolerances.atol > 0;
  return {
    accuracy: { kind: 'tolerance', ...tolerances, ...(absolute && { rtol: 0 }) },
    effective: tolerances,
    notes,
    stepperOf: (step) => embeddedStepper(step, meanNorm(tolerances.rtol, tolerances.atol)),
    passes: (err) => control.controller.accepts(err),
    newPace: () => adaptivePace(control),
    verdictAt: (trace, row) => gerkVerdictAt(trace, row, control),
  };
}

export function pacingOf(problem: Problem, method: RungeKutta, options: Given): Pacing {
  if (asksForEqualSteps(options)) return equalSteps(problem, method, options);
  if (method.bHat) return controlledSteps(problem, method, options);
  if ((options.rtol ?? options.atol) === undefined) return equalSteps(problem, method, options);
  throw new Unsuited(
    `${method.name} has no second row of weights, and GERK’s step control needs one to meet a tolerance. Take equal steps, or use a pair.`,
    {
      label: `Take ${OFFERED_STEPS} equal steps`,
      run: { steps: OFFERED_STEPS, rtol: undefined, atol: undefined, maxStep: undefined },
    },
    { label: 'Use Fehlberg’s pair', run: { method: GERK_METHOD } },
  );
}
