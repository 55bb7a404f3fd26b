import type { Problem } from '../../expression/problem.ts';
import { realStabilityInterval } from '../../stability/intervals.ts';
import { stabilityFunction } from '../../stability/stability-function.ts';
import { adaptivePace, verdictAt, type Control } from '../../stepping/adaptive-pace.ts';
import { breakpoints } from '../../stepping/breakpoints.ts';
import { piController } from '../../stepping/controller.ts';
import { neverBeyond } from '../../stepping/end-rules.ts';
import { doublingAttempt, embeddedAttempt } from '../../stepping/estimates.ts';
import { watchEvents } from '../../stepping/events.ts';
import { guessFirstStep } from '../../stepping/first-step.ts';
import { joinLandings, watchLandings } from '../../stepping/landings.ts';
import { makeStep } from '../../stepping/make-step.ts';
import { march } from '../../stepping/march.ts';
import { longestStep, planMemory } from '../../stepping/memory.ts';
import { onOneBranch } from '../../stepping/one-branch.ts';
import { orderOf } from '../../stepping/step.ts';
import { watchStiffness } from '../../stepping/stiffness.ts';
import { checkAdvance } from '../advance.ts';
import { embed } from '../embedding/embedding.ts';
import type { Scheme } from '../scheme.ts';
import { treatJumps } from './discontinuities.ts';
import { OPTIONS } from './options.ts';
import { RULES } from './rules.ts';
import { settle } from './settings.ts';

export const adaptive: Scheme<typeof OPTIONS> = {
  id: 'adaptive',
  name: 'Adaptive',
  summary: 'Each step estimates its own error, and the step size follows so as to meet a tolerance.',
  defaultMethod: 'dormand-prince-5-4',
  options: OPTIONS,
  takesDelays: true,

  plan(problem, method, options) {
    const { perUnitStep, safety } = options;
    const embedding = embed(problem, method, options);
    const { weights, extras } = embedding;
    const doubts = checkAdvance(method, weights);
    const { k, first, notes, effective } = settle(method, { ...options, advance: weights });
    const { rtol, atol } = effective;
    const rules = RULES[options.rules];
    const longest = longestStep(problem, method);
    const allowed = options.maxStep ?? rules.maxStep?.(Math.abs(problem.tEnd - problem.t0)) ?? Infinity;
    const maxStep = Math.min(allowed, longest);
    const norm = rules.norm(rtol, atol);
    const jumps = treatJumps(problem, options.discontinuities);
    const landings = joinLandings(problem, [
      ...jumps.landings,
      ...breakpoints(problem, orderOf(method, weights)),
    ]);
    const control: Control = {
      controller: piController({ ...effective, safety, ...rules.finePrint(k) }),
      firstStep: (start) =>
        typeof first === 'number' ? first : guessFirstStep(problem, start, { ...first, norm, k, maxStep }),
      endRule: problem.delays ? neverBeyond(longest, rules.endRule) : rules.endRule,
      maxStep,
      landings,
      tEnd: problem.tEnd,
    };

    function attemptOn(posed: Problem, record: boolean) {
      const newStep = () => makeStep(posed, method, weights, { norm, record });
      return effective.estimate === 'doubling'
        ? doublingAttempt(newStep, norm, perUnitStep)
        : embeddedAttempt(newStep(), norm, perUnitStep);
    }

    const parts = effective.estimate === 'doubling' ? 2 : 1;
    const memory = planMemory(problem, {
      method,
      interpolant: options.interpolant,
      parts,
      attemptOn: (posed, record) =>
        jumps.oneBranch
          ? onOneBranch(posed, landings, (branch) => attemptOn(branch, record))
          : attemptOn(posed, record),
    });

    return {
      accuracy: { kind: 'tolerance', rtol: options.rtol === 0 && atol > 0 ? 0 : rtol, atol },
      weights,
      extras: [...extras, ...memory.extras],
      effective: { ...effective, ...((rules.maxStep ?? problem.delays) && { maxStep }) },
      notes: [...doubts, ...notes, ...jumps.notes, ...embedding.notes],
      integrate(trace) {
        const { attempt, remember } = memory.start(trace);
        const interval = method.explicit
          ? realStabilityInterval(stabilityFunction(method, weights))
          : Infinity;
        const stiffness =
          interval > 0 && interval < Infinity ? [watchStiffness(attempt.last, interval, trace, parts)] : [];
        const own = [...stiffness, watchEvents(problem, attempt, trace), watchLandings(landings, trace)];
        const watchers = [...remember, ...embedding.watch(own, attempt, trace)];
        return march(attempt.last.problem, { attempt, pace: adaptivePace(control), watchers }, trace);
      },
      replay: (trace, row) => ({
        ...embedding.explain(memory.replay(trace, row), trace, row),
        verdict: verdictAt(trace, row, control),
      }),
      interpolant: memory.interpolant,
    };
  },
};
