import { verdictAt } from '../../stepping/control/adaptive-pace.ts';
import { march, type Watcher } from '../../stepping/march.ts';
import { replayAttempt, replayInterpolant } from '../../stepping/trace/replay.ts';
import type { Step } from '../../stepping/step.ts';
import { watchStiffness } from '../../stepping/control/stiffness.ts';
import type { TraceWriter } from '../../stepping/trace/trace-writer.ts';
import type { ExtraColumn } from '../../stepping/trace/trace.ts';
import { tableauStability } from '../stability.ts';
import type { TableauScheme } from '../scheme.ts';
import { stepperOf, markingAbandoned } from './stepper.ts';
import { BlockStep } from './block-step.ts';
import { OPTIONS } from './options.ts';
import { pacingOf } from './pacing.ts';
import { tellBlock } from './story.ts';
import { blindNotes, checkSuited, DEFAULT_BLOCK } from './suitability.ts';

/** The codes evaluate f at the end of every accepted block, even the last, since the interpolant needs it. */
const evaluateEnd =
  (step: Step): Watcher =>
  () =>
    void step.to.slope();

const watchMidpoints =
  (step: BlockStep, trace: TraceWriter): Watcher =>
  () => {
    trace.extras.set(step.yMid);
    return undefined;
  };

/** Vieira 1994, chapters 3 and 4; Cash 1989. */
export const block: TableauScheme<typeof OPTIONS> = {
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
    const replayer = stepperOf(problem, method, pacing, options.plainPair);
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
      stability: () => tableauStability(method),

      integrate(trace) {
        const stepper = stepperOf(problem, method, pacing, options.plainPair);
        const { last } = stepper;
        const pace = markingAbandoned(pacing.newPace(), last, trace);
        const watchers = [
          ...(tests ? [evaluateEnd(last), ...watchStiffness(last, trace)] : []),
          ...(last instanceof BlockStep ? [watchMidpoints(last, trace)] : []),
        ];
        return march({ stepper, pace, watchers }, trace);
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
