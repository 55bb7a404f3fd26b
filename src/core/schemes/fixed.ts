import { formatNumber } from '../base/format.ts';
import { InputError } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import { plainAttempt } from '../stepping/attempt.ts';
import { watchEvents } from '../stepping/events.ts';
import { countSteps, fixedPace, timeResolution } from '../stepping/fixed-pace.ts';
import { makeStep } from '../stepping/make-step.ts';
import { march } from '../stepping/march.ts';
import { replayAttempt, replayInterpolant } from '../stepping/replay.ts';
import { orderOf } from '../stepping/step.ts';
import { ADVANCE, checkAdvance } from './advance.ts';
import type { Options } from './options.ts';
import type { Scheme } from './scheme.ts';

const DEFAULT_STEPS = 20;

const OPTIONS = {
  h: {
    kind: 'number',
    label: 'Step size',
    tex: 'h',
    help: 'The length of every step. The last is shortened if it would pass the end.',
    prominent: true,
    min: 0,
    aboveMin: true,
    max: Number.MAX_VALUE,
    slider: { from: 0.001, to: 0.5, log: true, ofInterval: true },
    replaces: 'steps',
  },
  steps: {
    kind: 'number',
    label: 'Steps',
    tex: 'N',
    help: 'Cuts the interval into this many equal steps.',
    min: 1,
    max: LIMITS.attempts,
    integer: true,
    slider: { from: 1, to: 1000, log: true },
    replaces: 'h',
  },
  advance: ADVANCE,
} as const satisfies Options;

export const fixed: Scheme<typeof OPTIONS> = {
  id: 'fixed',
  name: 'Fixed step',
  summary: 'Every step has the same length, whatever the solution does.',
  defaultMethod: 'rk4',
  options: OPTIONS,

  plan(problem, method, options) {
    const weights = options.advance;
    const notes = checkAdvance(method, weights);
    const length = Math.abs(problem.tEnd - problem.t0);
    const h = options.h ?? length / (options.steps ?? DEFAULT_STEPS);
    if (h < length && h <= timeResolution(problem))
      throw new InputError(
        `A step of ${formatNumber(h)} is too short for double precision to tell its ends apart. On this interval it must be longer than ${formatNumber(timeResolution(problem), 2)}.`,
      );
    const newAttempt = (record: boolean) => plainAttempt(makeStep(problem, method, weights, { record }));
    const replayer = newAttempt(true);
    return {
      accuracy: { kind: 'step', h: Math.min(h, length), order: orderOf(method, weights) },
      weights,
      extras: [],
      effective: { h, steps: countSteps(problem, h).steps },
      notes,
      integrate(trace) {
        const attempt = newAttempt(false);
        const watchers = [watchEvents(problem, attempt, trace)];
        return march(problem, { attempt, pace: fixedPace(problem, h), watchers }, trace);
      },
      replay: (trace, row) => replayAttempt(replayer, trace, row),
      interpolant: (trace, row) => replayInterpolant(replayer, trace, row),
    };
  },
};
