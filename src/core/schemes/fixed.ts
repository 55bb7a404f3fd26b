import { formatNumber } from '../base/format.ts';
import { InputError } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import type { Problem } from '../expression/problem.ts';
import { plainAttempt } from '../stepping/stepper.ts';
import { countSteps, fixedPace, timeResolution } from '../stepping/control/fixed-pace.ts';
import { ImplicitStep } from '../stepping/implicit/implicit-step.ts';
import { makeStep } from '../stepping/make-step.ts';
import { march, type Watcher } from '../stepping/march.ts';
import { longestStep, planMemory } from '../stepping/delays/memory.ts';
import { orderOf } from '../stepping/step.ts';
import { timeText } from '../stepping/stop.ts';
import type { TraceWriter } from '../stepping/trace/trace-writer.ts';
import { ADVANCE, checkAdvance } from './advance.ts';
import { embed, EMBEDDING } from './embedding/embedding.ts';
import { DELAY_INTERPOLANT } from './delay-interpolant.ts';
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

/** Says, once, that a step had to make do with a root that is not its own. */
function watchRoots(step: ImplicitStep, trace: TraceWriter): Watcher {
  let told = false;
  return ({ t }) => {
    if (told || step.root !== 'other') return undefined;
    told = true;
    trace.notes.push(
      `At ${timeText(step.problem.time.text, t, 4)} the step is so long that the solution of its stage equations, followed from h = 0, breaks off. Newton’s method found another, which may be spurious. Try a shorter step.`,
    );
    return undefined;
  };
}

export const fixed: Scheme<typeof OPTIONS> = {
  id: 'fixed',
  name: 'Fixed step',
  summary: 'Every step has the same length, whatever the solution does.',
  defaultMethod: 'rk4',
  options: OPTIONS,
  takesDelays: true,

  plan(problem, method, options) {
    const embedding = embed(problem, method, options);
    const { weights, extras } = embedding;
    const notes = [...checkAdvance(method, weights), ...embedding.notes];
    const length = Math.abs(problem.tEnd - problem.t0);
    const wanted = options.h ?? length / (options.steps ?? DEFAULT_STEPS);
    const h = Math.min(wanted, longestStep(problem, method));
    if (h < length && h <= timeResolution(problem))
      throw new InputError(
        `A step of ${formatNumber(h)} is too short for double precision to tell its ends apart. On this interval it must be longer than ${formatNumber(timeResolution(problem), 2)}.`,
      );
    const memory = planMemory(problem, {
      method,
      interpolant: options.interpolant,
      parts: 1,
      attemptOn: (posed, record) => plainAttempt(makeStep(posed, method, weights, { record })),
    });
    return {
      accuracy: { kind: 'step', h: Math.min(h, length), order: orderOf(method, weights) },
      weights,
      extras: [...extras, ...memory.extras],
      effective: { h, steps: countSteps(problem, h).steps },
      notes: [...notes, ...delayNotes(problem, wanted, h)],
      integrate(trace) {
        const stepper = memory.start(trace);
        const watchers = [
          ...(stepper.last instanceof ImplicitStep ? [watchRoots(stepper.last, trace)] : []),
          ...embedding.watch(stepper, trace),
        ];
        return march({ stepper, pace: fixedPace(problem, h), watchers }, trace);
      },
      replay: (trace, row) => embedding.explain(memory.replay(trace, row), trace, row),
      interpolant: memory.interpolant,
    };
  },
};
