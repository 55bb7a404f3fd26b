import type { Problem } from '../../expression/problem.ts';
import { realStabilityInterval } from '../../stability/intervals.ts';
import { stabilityFunction } from '../../stability/stability-function.ts';
import { verdictAt } from '../../stepping/adaptive-pace.ts';
import { plainAttempt, type Attempt } from '../../stepping/attempt.ts';
import { embeddedAttempt } from '../../stepping/estimates.ts';
import { watchEvents } from '../../stepping/events.ts';
import { makeStep } from '../../stepping/make-step.ts';
import { march, type Watcher } from '../../stepping/march.ts';
import type { Pace } from '../../stepping/pace.ts';
import { replayAttempt, replayInterpolant } from '../../stepping/replay.ts';
import { watchStiffness } from '../../stepping/stiffness.ts';
import type { TraceWriter } from '../../stepping/trace-writer.ts';
import type { ExtraColumn } from '../../stepping/trace.ts';
import type { Method } from '../../tableau/tableau.ts';
import type { Scheme } from '../scheme.ts';
import { blockAttempt } from './attempt.ts';
import { BlockStep } from './block-step.ts';
import { OPTIONS } from './options.ts';
import { pacingOf, type Pacing } from './pacing.ts';
import { tellBlock } from './story.ts';
import { blindNotes, checkSuited, DEFAULT_BLOCK } from './suitability.ts';

/** The kind of the mark on a block that failed its midpoint test. */
export const ABANDONED = 'abandoned';

function attemptOf(problem: Problem, method: Method, { tests }: Pacing, plainPair: boolean): Attempt {
  if (plainPair || !method.block) {
    const step = makeStep(problem, method, 'b');
    return tests ? embeddedAttempt(step, tests.norm) : plainAttempt(step);
  }
  const step = new BlockStep(problem, method, method.block, tests?.norm);
  return tests ? blockAttempt(step, tests.norm, tests.code) : plainAttempt(step);
}

/** `pace`, which also writes down each midpoint, and marks the blocks that end there. */
const notingMidpoints = (pace: Pace, step: BlockStep, trace: TraceWriter): Pace => ({
  ...pace,
  accepts(err, stride) {
    trace.extras.set(step.yMid);
    if (step.abandoned)
      trace.mark({ kind: ABANDONED, t: step.to.t, stepEnd: stride.end, label: 'Abandoned at its midpoint' });
    return pace.accepts(err, stride);
  },
});

/** The codes evaluate f at the end of every accepted block, even the last, since the interpolant needs it. */
const evaluateEnd: Watcher = (_, to) => void to.slope();

/** Vieira 1994, chapters 3 and 4; Cash 1989. */
export const block: Scheme<typeof OPTIONS> = {
  id: 'block',
  name: 'Blocks of two steps',
  summary:
    'Two steps are taken as one block: the second reuses the stages of the first, and each has its own test.',
  defaultMethod: DEFAULT_BLOCK,
  options: OPTIONS,

  plan(problem, method, options) {
    const pacing = pacingOf(problem, method, options);
    const { accuracy, effective, notes, tests } = pacing;
    checkSuited(method, options.plainPair, tests !== undefined);
    const replayer = attemptOf(problem, method, pacing, options.plainPair);
    const midpoints: ExtraColumn = {
      name: 'midpoint',
      width: problem.y0.length,
      shown: { as: 'midpoint', label: 'midpoints' },
    };

    return {
      accuracy,
      weights: 'b',
      extras: options.plainPair ? [] : [midpoints],
      effective,
      notes: [...notes, ...(tests ? blindNotes(method) : [])],

      integrate(trace) {
        const attempt = attemptOf(problem, method, pacing, options.plainPair);
        const { last } = attempt;
        const pace = pacing.newPace();
        const watchers = [watchEvents(problem, attempt, trace)];
        if (tests) {
          const interval = realStabilityInterval(stabilityFunction(method, 'b'));
          watchers.unshift(evaluateEnd, ...(interval > 0 ? [watchStiffness(last, interval, trace)] : []));
        }
        const noting = last instanceof BlockStep ? notingMidpoints(pace, last, trace) : pace;
        return march(problem, { attempt, pace: noting, watchers }, trace);
      },

      replay(trace, row) {
        const verdict = tests && verdictAt(trace, row, tests.control);
        const detail = { ...replayAttempt(replayer, trace, row), verdict };
        const { last } = replayer;
        return last instanceof BlockStep ? tellBlock(last, detail, trace.accepted(row)) : detail;
      },
      interpolant: (trace, row) => replayInterpolant(replayer, trace, row),
    };
  },
};
