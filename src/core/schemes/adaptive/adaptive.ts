import type { Problem } from '../../expression/problem.ts';
import { realStabilityInterval } from '../../stability/intervals.ts';
import { stabilityFunction } from '../../stability/stability-function.ts';
import { adaptivePace, verdictAt, type Control } from '../../stepping/adaptive-pace.ts';
import { piController } from '../../stepping/controller.ts';
import { doublingAttempt, embeddedAttempt } from '../../stepping/estimates.ts';
import { watchEvents } from '../../stepping/events.ts';
import { guessFirstStep } from '../../stepping/first-step.ts';
import { joinLandings, watchLandings } from '../../stepping/landings.ts';
import { makeStep } from '../../stepping/make-step.ts';
import { march } from '../../stepping/march.ts';
import { onOneBranch } from '../../stepping/one-branch.ts';
import { replayAttempt, replayInterpolant } from '../../stepping/replay.ts';
import { watchStiffness } from '../../stepping/stiffness.ts';
import { checkAdvance } from '../advance.ts';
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

  plan(problem, method, options) {
    const { advance: weights, perUnitStep, safety, maxStep = Infinity } = options;
    const doubts = checkAdvance(method, weights);
    const { k, first, notes, effective } = settle(method, options);
    const { rtol, atol } = effective;
    const rules = RULES[options.rules];
    const norm = rules.norm(rtol, atol);
    const jumps = treatJumps(problem, options.discontinuities);
    const landings = joinLandings(problem, jumps.landings);
    const control: Control = {
      controller: piController({ ...effective, safety, ...rules.finePrint(k) }),
      firstStep: (start) =>
        typeof first === 'number' ? first : guessFirstStep(problem, start, { ...first, norm, k, maxStep }),
      endRule: rules.endRule,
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

    const newAttempt = (record: boolean) =>
      jumps.oneBranch
        ? onOneBranch(problem, landings, (branch) => attemptOn(branch, record))
        : attemptOn(problem, record);

    const replayer = newAttempt(true);
    return {
      accuracy: { kind: 'tolerance', rtol: options.rtol === 0 && atol > 0 ? 0 : rtol, atol },
      weights,
      extras: [],
      effective,
      notes: [...doubts, ...notes, ...jumps.notes],
      integrate(trace) {
        const attempt = newAttempt(false);
        const interval = method.explicit
          ? realStabilityInterval(stabilityFunction(method, weights))
          : Infinity;
        const parts = effective.estimate === 'doubling' ? 2 : 1;
        const stiffness =
          interval > 0 && interval < Infinity ? [watchStiffness(attempt.last, interval, trace, parts)] : [];
        const watchers = [...stiffness, watchEvents(problem, attempt, trace), watchLandings(landings, trace)];
        return march(attempt.last.problem, { attempt, pace: adaptivePace(control), watchers }, trace);
      },
      replay: (trace, row) => ({
        ...replayAttempt(replayer, trace, row),
        verdict: verdictAt(trace, row, control),
      }),
      interpolant: (trace, row) => replayInterpolant(replayer, trace, row),
    };
  },
};
