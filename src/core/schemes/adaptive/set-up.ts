import { dependOn } from '../../expression/switches.ts';
import type { Problem } from '../../expression/problem.ts';
import type { Control } from '../../stepping/control/adaptive-pace.ts';
import type { TableauStepper } from '../../stepping/stepper.ts';
import { breakpoints } from '../../stepping/delays/breakpoints.ts';
import { piController } from '../../stepping/control/controller.ts';
import { neverBeyond } from '../../stepping/control/end-rules.ts';
import { doublingStepper, embeddedStepper } from '../../stepping/control/estimates.ts';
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

const BLIND =
  'This pair estimates no error in a slope that does not depend on the present y, so the tolerance may not hold. Step doubling would see it.';

/** Fehlberg's 7(8) takes differences of stages at equal times, which vanish wherever f is a function of time alone. */
function isBlind({ trees, y0 }: Problem, { b, bHat = b, c }: RungeKutta): boolean {
  const atTime = (time: number) => b.reduce((sum, w, i) => (c[i] === time ? sum + w - bHat[i] : sum), 0);
  if (c.some((time) => Math.abs(atTime(time)) > 1e-14)) return false;
  const { time, states } = trees.symbols;
  const varies = dependOn(trees.f, [time, ...states]);
  return dependOn(trees.f, states.slice(0, y0.length)).some((onY, i) => !onY && varies[i]);
}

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
  function stepperOn(posed: Problem, record: boolean): { stepper: TableauStepper; steps: Step[] } {
    let steps: Step[] = [];
    function build(branch: Problem): TableauStepper {
      function newStep() {
        steps.push(makeStep(branch, method, weights, { norm, record }));
        return steps[steps.length - 1];
      }
      if (effective.estimate === 'embedded') return embeddedStepper(newStep(), norm, perUnitStep);
      const doubled = doublingStepper(newStep, norm, perUnitStep);
      steps = steps.filter((step) => step !== doubled.whole);
      return doubled;
    }
    const stepper = jumps.oneBranch ? onOneBranch(posed, landings, build) : build(posed);
    return { stepper, steps };
  }

  const accuracy: Accuracy = { kind: 'tolerance', rtol: options.rtol === 0 && atol > 0 ? 0 : rtol, atol };
  return {
    accuracy,
    effective: {
      ...effective,
      discontinuities: options.discontinuities,
      ...((rules.maxStep ?? problem.delays) && { maxStep }),
    },
    notes: [
      ...doubts,
      ...notes,
      ...jumps.notes,
      ...(effective.estimate === 'embedded' && isBlind(problem, method) ? [BLIND] : []),
    ],
    control,
    norm,
    stepperOn,
  };
}
