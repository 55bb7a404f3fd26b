import { formatNumber } from '../../base/format.ts';
import type { Problem } from '../../expression/problem.ts';
import { adaptivePace, type Control } from '../../stepping/control/adaptive-pace.ts';
import { elementaryController, type Controller } from '../../stepping/control/controller.ts';
import { maximumNorm, type Norm } from '../../stepping/control/norm.ts';
import { plainStepper, type TableauStepper } from '../../stepping/stepper.ts';
import { clipToEnd } from '../../stepping/control/end-rules.ts';
import { makeStep } from '../../stepping/make-step.ts';
import type { Pace } from '../../stepping/control/pace.ts';
import type { Step } from '../../stepping/step.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { OPTIONS as ADAPTIVE } from '../adaptive/options.ts';
import { setUpAdaptive } from '../adaptive/set-up.ts';
import { stepperOf } from '../block/stepper.ts';
import { pacingOf } from '../block/pacing.ts';
import { blindNotes, checkSuited } from '../block/suitability.ts';
import { asksForEqualSteps, fixedSteps } from '../equal-steps.ts';
import type { Terms } from '../scheme.ts';
import { Unsuited } from '../unsuited.ts';
import type { Settings } from './options.ts';

/** The run whose error is estimated. It takes the steps that `fixed`, `adaptive` or `block` would. */
export interface MainRun extends Terms {
  /** `steps` are those of the attempt that advance the solution: one, or the two halves of step doubling. */
  newStepper(record: boolean): { stepper: TableauStepper; steps: Step[] };
  newPace(): Pace;
  control?: Control;
}

/** The options of `adaptive` that this one does not offer. */
const PLAIN = {
  embedding: ADAPTIVE.embedding.default,
  interpolant: ADAPTIVE.interpolant.default,
};

function equalSteps(problem: Problem, method: RungeKutta, options: Settings): MainRun {
  const equal = fixedSteps(problem, method, options);
  return {
    ...equal,
    effective: { ...equal.effective, pace: 'equal' },
    newStepper(record) {
      const step = makeStep(problem, method, options.advance, { record });
      return { stepper: plainStepper(step), steps: [step] };
    },
  };
}

// The step control behind the tables of Vieira 1994, chapter 6. It is not printed: the tables gave it away.

const FIRST_STEP = 0.01;
const NEGLIGIBLE_ERR = 1e-14;
const GROWTH_IF_NEGLIGIBLE = 4;
/** Our addition: no attempt in the tables lacks a finite estimate. */
const CUT_IF_NOT_FINITE = 0.2;

/** The worst component, each against a tolerance that goes by the new value alone. */
function bareNorm(rtol: number, atol: number): Norm {
  const norm = maximumNorm(rtol, atol);
  return { ...norm, scale: (_, yNew, out) => norm.scale(yNew, yNew, out) };
}

function bareController(safety: number, alpha: number): Controller {
  const bare = elementaryController(safety, alpha, Infinity, CUT_IF_NOT_FINITE);
  const limit = `an err below ${formatNumber(NEGLIGIBLE_ERR)} makes the step grow ${GROWTH_IF_NEGLIGIBLE}-fold`;
  return {
    accepts: (err) => bare.accepts(err),
    factor: (err) => (err <= NEGLIGIBLE_ERR ? GROWTH_IF_NEGLIGIBLE : bare.factor(err)),
    explain: (err, history) => ({ ...bare.explain(err, history), ...(err <= NEGLIGIBLE_ERR && { limit }) }),
  };
}

/** The bare controller has one tolerance for rtol and atol, and no memory. */
const withBareControl = (options: Settings): Settings => ({
  ...options,
  rules: 'hairer',
  rtol: options.rtol ?? options.atol,
  beta: 0,
  firstStep: options.firstStep ?? FIRST_STEP,
});

function adaptiveSteps(problem: Problem, method: RungeKutta, given: Settings): MainRun {
  const isBare = given.control === 'chapter-6';
  const options = isBare ? withBareControl(given) : given;
  const setUp = setUpAdaptive(problem, method, { ...options, ...PLAIN }, isBare ? bareNorm : undefined);
  const { accuracy, effective, notes } = setUp;
  const control: Control = isBare
    ? {
        ...setUp.control,
        controller: bareController(options.safety, effective.alpha),
        endRule: clipToEnd,
      }
    : setUp.control;
  const { firstStep } = options;
  return {
    accuracy,
    effective: { ...effective, ...(firstStep !== undefined && { firstStep }), pace: 'adaptive' },
    notes,
    control,
    newStepper: (record) => setUp.stepperOn(problem, record),
    newPace: () => adaptivePace(control),
  };
}

function testedBlocks(problem: Problem, method: RungeKutta, options: Settings): MainRun {
  checkSuited(method, options.plainPair, true);
  if (options.advance !== 'b')
    throw new Unsuited('The block codes advance with the first row of weights.', {
      label: 'Advance with b',
      run: { advance: undefined },
    });
  const pacing = pacingOf(problem, method, options);
  return {
    ...pacing,
    notes: [...pacing.notes, ...blindNotes(method)],
    control: pacing.tests?.control,
    newStepper() {
      const stepper = stepperOf(problem, method, pacing, options.plainPair);
      return { stepper, steps: [stepper.last] };
    },
  };
}

/** Left open, the pace is the one that the options, or else the method, are made for. */
function impliedPace(method: RungeKutta, options: Settings): Settings['pace'] {
  if (asksForEqualSteps(options)) return 'equal';
  const { rtol, atol, control } = options;
  return rtol !== undefined || atol !== undefined || control !== 'usual' || method.bHat
    ? 'adaptive'
    : 'equal';
}

export function mainRun(problem: Problem, method: RungeKutta, options: Settings): MainRun {
  if ((options.pace ?? impliedPace(method, options)) === 'equal') return equalSteps(problem, method, options);
  return (options.control === 'block' ? testedBlocks : adaptiveSteps)(problem, method, options);
}
