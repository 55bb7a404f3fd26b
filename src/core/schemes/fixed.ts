import { formatNumber } from '../base/format.ts';
import { InputError } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import type { Problem } from '../expression/problem.ts';
import { countSteps, fixedPace, timeResolution } from '../stepping/control/fixed-pace.ts';
import { march } from '../stepping/march.ts';
import { ADVANCE } from './advance.ts';
import { EMBEDDING } from './embedding/embedding.ts';
import { DELAY_INTERPOLANT } from './delay-interpolant.ts';
import { steppingOf } from './families/index.ts';
import type { Stepping } from './families/stepping.ts';
import { POSITIVE, type Options } from './options.ts';
import type { Plan, Scheme } from './scheme.ts';

const DEFAULT_STEPS = 20;

const OPTIONS = {
  h: {
    ...POSITIVE,
    label: 'Step size',
    tex: 'h',
    help: 'The length of every step. The last is shortened if it would pass the end.',
    prominent: true,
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
  interpolant: DELAY_INTERPOLANT,
  embedding: EMBEDDING,
} as const satisfies Options;

/** What the user should know of steps of size `h`, where `wanted` was asked for, in a problem with delays. */
function delayNotes(problem: Problem, wanted: number, h: number): string[] {
  const { delays, t0, tEnd } = problem;
  const isMissed = (lag: number) => t0 + lag < tEnd && !countSteps({ ...problem, tEnd: t0 + lag }, h).even;
  const missed = delays?.lags.find(isMissed);
  return [
    ...(h < wanted
      ? [`The step is cut to ${formatNumber(h)}, so that every delayed value lies in a finished step.`]
      : []),
    ...(missed === undefined
      ? []
      : [
          `The step does not divide the delay ${formatNumber(missed)}, so the run strides over the kinks that the delay brings back, and may lose order.`,
        ]),
  ];
}

export function planEqualSteps(
  problem: Problem,
  stepping: Stepping,
  options: { h?: number; steps?: number },
): Plan {
  const { order, longestStep, start, notes, ...rest } = stepping;
  const length = Math.abs(problem.tEnd - problem.t0);
  const wanted = options.h ?? length / (options.steps ?? DEFAULT_STEPS);
  const h = Math.min(wanted, longestStep);
  if (h < length && h <= timeResolution(problem))
    throw new InputError(
      `A step of ${formatNumber(h)} is too short for double precision to tell its ends apart. On this interval it must be longer than ${formatNumber(timeResolution(problem), 2)}.`,
    );
  return {
    ...rest,
    accuracy: { kind: 'step', h: Math.min(h, length), order },
    effective: { h, steps: countSteps(problem, h).steps },
    notes: [...notes, ...delayNotes(problem, wanted, h)],
    integrate: (trace) => march({ ...start(trace), pace: fixedPace(problem, h) }, trace),
  };
}

export const fixed: Scheme<typeof OPTIONS> = {
  id: 'fixed',
  name: 'Fixed step',
  summary: 'Every step has the same length, whatever the solution does.',
  defaultMethod: 'rk4',
  options: OPTIONS,
  takesDelays: true,

  plan: (problem, method, options) => planEqualSteps(problem, steppingOf(problem, method, options), options),
};
