import type { Problem } from '../../expression/problem.ts';
import { adaptivePace, type Control } from '../../stepping/adaptive-pace.ts';
import { plainAttempt, type Attempt } from '../../stepping/attempt.ts';
import { piController } from '../../stepping/controller.ts';
import { clipToEnd } from '../../stepping/end-rules.ts';
import { doublingAttempt, embeddedAttempt } from '../../stepping/estimates.ts';
import { guessFirstStep } from '../../stepping/first-step.ts';
import { fixedPace } from '../../stepping/fixed-pace.ts';
import { makeStep } from '../../stepping/make-step.ts';
import type { Pace } from '../../stepping/pace.ts';
import type { Step } from '../../stepping/step.ts';
import type { Method } from '../../tableau/tableau.ts';
import { OPTIONS as ADAPTIVE } from '../adaptive/options.ts';
import { RULES } from '../adaptive/rules.ts';
import { settle } from '../adaptive/settings.ts';
import { checkAdvance } from '../advance.ts';
import { fixed } from '../fixed.ts';
import type { Plan } from '../scheme.ts';
import { chapterSixController, chapterSixNorm, FIRST_STEP } from './chapter-six.ts';
import type { Settings } from './options.ts';

/** The run whose error is estimated. It takes the steps that `fixed` or `adaptive` would. */
export interface MainRun extends Pick<Plan, 'accuracy' | 'effective' | 'notes'> {
  /** `steps` are those of the attempt that advance the solution: one, or the two halves of step doubling. */
  newAttempt(record: boolean): { attempt: Attempt; steps: Step[] };
  newPace(): Pace;
  control?: Control;
}

/** The options of those schemes that this one does not offer. */
const PLAIN = {
  discontinuities: ADAPTIVE.discontinuities.default,
  embedding: ADAPTIVE.embedding.default,
  interpolant: ADAPTIVE.interpolant.default,
};

function equalSteps(problem: Problem, method: Method, options: Settings): MainRun {
  const { accuracy, effective, notes } = fixed.plan(problem, method, { ...options, ...PLAIN });
  return {
    accuracy,
    effective: { ...effective, pace: 'equal' },
    notes,
    newAttempt(record) {
      const step = makeStep(problem, method, options.advance, { record });
      return { attempt: plainAttempt(step), steps: [step] };
    },
    newPace: () => fixedPace(problem, Number(effective.h)),
  };
}

/** Chapter 6 has one tolerance for rtol and atol, and no memory. */
const asInChapterSix = (options: Settings): Settings => ({
  ...options,
  rules: 'hairer',
  rtol: options.rtol ?? options.atol,
  beta: 0,
  firstStep: options.firstStep ?? FIRST_STEP,
});

function adaptiveSteps(problem: Problem, method: Method, given: Settings): MainRun {
  const chapterSix = given.control === 'chapter-6';
  const options = chapterSix ? asInChapterSix(given) : given;
  const { advance: weights, perUnitStep, safety } = options;
  const doubts = checkAdvance(method, weights);
  const { k, first, notes, effective } = settle(method, { ...options, ...PLAIN });
  const { rtol, atol } = effective;
  const rules = RULES[options.rules];
  const maxStep = options.maxStep ?? rules.maxStep?.(Math.abs(problem.tEnd - problem.t0)) ?? Infinity;
  const norm = (chapterSix ? chapterSixNorm : rules.norm)(rtol, atol);
  const control: Control = {
    controller: chapterSix
      ? chapterSixController(safety, effective.alpha)
      : piController({ ...effective, safety, ...rules.finePrint(k) }),
    firstStep: (start) =>
      typeof first === 'number' ? first : guessFirstStep(problem, start, { ...first, norm, k, maxStep }),
    endRule: chapterSix ? clipToEnd : rules.endRule,
    maxStep,
    landings: [],
    tEnd: problem.tEnd,
  };
  return {
    accuracy: { kind: 'tolerance', rtol: options.rtol === 0 && atol > 0 ? 0 : rtol, atol },
    effective: { ...effective, ...(typeof first === 'number' && { firstStep: first }), pace: 'adaptive' },
    notes: [...doubts, ...notes],
    control,
    newAttempt(record) {
      const steps: Step[] = [];
      function newStep() {
        steps.push(makeStep(problem, method, weights, { norm, record }));
        return steps[steps.length - 1];
      }
      if (effective.estimate === 'embedded')
        return { attempt: embeddedAttempt(newStep(), norm, perUnitStep), steps };
      const attempt = doublingAttempt(newStep, norm, perUnitStep);
      return { attempt, steps: steps.filter((step) => step !== attempt.whole) };
    },
    newPace: () => adaptivePace(control),
  };
}

/** Left open, the pace is the one that the options, or else the method, are made for. */
function impliedPace(method: Method, { h, steps, rtol, atol, control }: Settings): Settings['pace'] {
  if (h !== undefined || steps !== undefined) return 'equal';
  return rtol !== undefined || atol !== undefined || control !== 'usual' || method.bHat
    ? 'adaptive'
    : 'equal';
}

export const mainRun = (problem: Problem, method: Method, options: Settings): MainRun =>
  ((options.pace ?? impliedPace(method, options)) === 'equal' ? equalSteps : adaptiveSteps)(
    problem,
    method,
    options,
  );
