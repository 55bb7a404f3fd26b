import type { Problem } from '../../expression/problem.ts';
import type { Control } from '../../stepping/control/adaptive-pace.ts';
import type { TableauStepper } from '../../stepping/stepper.ts';
import { breakpoints } from '../../stepping/delays/breakpoints.ts';
import { piController } from '../../stepping/control/controller.ts';
import { neverBeyond } from '../../stepping/control/end-rules.ts';
import { doublingAttempt, embeddedAttempt } from '../../stepping/control/estimates.ts';
import { guessFirstStep } from '../../stepping/control/first-step.ts';
import { joinLandings } from '../../stepping/control/landings.ts';
import { makeStep } from '../../stepping/make-step.ts';
import { longestStep } from '../../stepping/delays/memory.ts';
import { onOneBranch } from '../../stepping/events/one-branch.ts';
import { orderOf, type Step } from '../../stepping/step.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { checkAdvance } from '../advance.ts';
import type { Values } from '../options.ts';
import type { Accuracy } from '../scheme.ts';
import { treatJumps } from './discontinuities.ts';
import type { OPTIONS } from './options.ts';
import { RULES } from './rules.ts';
import { settle } from './settings.ts';

/** All that decides the steps of an adaptive run. A scheme that follows such a run starts from here too. */
export function setUpAdaptive(
  problem: Problem,
  method: RungeKutta,
  options: Values<typeof OPTIONS>,
  normOf = RULES[options.rules].norm,
) {
  const { advance: weights, perUnitStep, safety } = options;
  const doubts = checkAdvance(method, weights);
  const { k, first, notes, effective } = settle(method, options);
  const { rtol, atol, alpha, beta, facMin, facMax } = effective;
  const rules = RULES[options.rules];
  const longest = longestStep(problem, method);
  const allowed = options.maxStep ?? rules.maxStep?.(Math.abs(problem.tEnd - problem.t0)) ?? Infinity;
  const maxStep = Math.min(allowed, longest);
  const norm = normOf(rtol, atol);
  const jumps = treatJumps(problem, options.discontinuities);
  const landings = joinLandings(problem, [
    ...jumps.landings,
    ...breakpoints(problem, orderOf(method, weights)),
  ]);
  const control: Control = {
    controller: piController({ safety, alpha, beta, facMin, facMax, ...rules.specialCases(k) }),
    firstStep: (start) =>
      typeof first === 'number' ? first : guessFirstStep(problem, start, { norm, k, maxStep, ...first }),
    endRule: problem.delays ? neverBeyond(longest, rules.endRule) : rules.endRule,
    maxStep,
    landings,
    tEnd: problem.tEnd,
  };

  /** `steps` are those of the attempt that advance the solution: one, or the two halves of step doubling. */
  function attemptOn(posed: Problem, record: boolean): { attempt: TableauStepper; steps: Step[] } {
    let steps: Step[] = [];
    function build(branch: Problem): TableauStepper {
      function newStep() {
        steps.push(makeStep(branch, method, weights, { norm, record }));
        return steps[steps.length - 1];
      }
      if (effective.estimate === 'embedded') return embeddedAttempt(newStep(), norm, perUnitStep);
      const doubled = doublingAttempt(newStep, norm, perUnitStep);
      steps = steps.filter((step) => step !== doubled.whole);
      return doubled;
    }
    const attempt = jumps.oneBranch ? onOneBranch(posed, landings, build) : build(posed);
    return { attempt, steps };
  }

  const accuracy: Accuracy = { kind: 'tolerance', rtol: options.rtol === 0 && atol > 0 ? 0 : rtol, atol };
  return {
    accuracy,
    effective: {
      ...effective,
      discontinuities: options.discontinuities,
      ...((rules.maxStep ?? problem.delays) && { maxStep }),
    },
    notes: [...doubts, ...notes, ...jumps.notes],
    control,
    norm,
    attemptOn,
  };
}
