import { plural } from '../../base/format.ts';
import { verdictAt } from '../../stepping/control/adaptive-pace.ts';
import { watchLandings } from '../../stepping/control/landings.ts';
import { march, type Watcher } from '../../stepping/march.ts';
import { confine } from '../../stepping/events/one-branch.ts';
import { Point } from '../../stepping/point.ts';
import { replayAttempt, replayInterpolant } from '../../stepping/trace/replay.ts';
import type { Step } from '../../stepping/step.ts';
import { timeText } from '../../stepping/stop.ts';
import type { ExtraColumn } from '../../stepping/trace/trace.ts';
import { markingAbandoned } from '../block/stepper.ts';
import { BlockStep } from '../block/block-step.ts';
import { tellBlock } from '../block/story.ts';
import { ERROR_ESTIMATE } from '../run.ts';
import type { Accuracy, TableauScheme } from '../scheme.ts';
import { tableauStability } from '../stability.ts';
import { Unsuited } from '../unsuited.ts';
import { chooseTechnique } from './choose.ts';
import { mainRun } from './main-run.ts';
import { OPTIONS } from './options.ts';
import { numbered } from './remarks.ts';
import { SECOND, type Technique } from './technique.ts';
import { WaitingRows } from './waiting-rows.ts';

const LOCAL_TOLERANCE: ExtraColumn = {
  name: 'localTolerance',
  width: 1,
  shown: { as: 'error', label: 'tolerance of one step' },
};

const extrasOf = ({ label, carriesSecond }: Technique, accuracy: Accuracy, width: number): ExtraColumn[] => [
  { name: ERROR_ESTIMATE, width, shown: { as: 'estimate', label } },
  ...(accuracy.kind === 'tolerance' ? [LOCAL_TOLERANCE] : []),
  ...(carriesSecond ? [{ name: SECOND, width }] : []),
];

/** Vieira 1994, chapters 5 and 6. */
export const correction: TableauScheme<typeof OPTIONS> = {
  id: 'correction',
  name: 'Estimate the global error',
  summary:
    'The method takes its usual steps, and a second computation follows them to work out the global error.',
  defaultMethod: 'dormand-prince-5-4',
  options: OPTIONS,

  plan(problem, method, options) {
    const main = mainRun(problem, method, options);
    const { accuracy, control } = main;
    const landings = control?.landings ?? [];
    if (landings.length > 0 && options.technique === 'zadunaisky')
      throw new Unsuited('Zadunaisky’s polynomial spans several steps, so it cannot follow a jump of f.', {
        label: 'Use Richardson’s half steps',
        run: { technique: 'richardson' },
      });
    // Where the run keeps to one formula of f in each step, so must the computation that follows it.
    const stretches = landings.some(({ jumps }) => jumps) ? confine(problem, landings) : undefined;
    const enter = (from: Point) => stretches?.enterStretchAt(from.t) ?? false;
    const { technique, effective, notes } = chooseTechnique(
      stretches?.branch ?? problem,
      method,
      options,
      control !== undefined,
    );
    const piecesOf = (steps: Step[]) => (technique.pieceOf ? steps.map(technique.pieceOf) : []);
    const replayer = main.newStepper(true);

    const lossNote = (t: number, steps: number) =>
      effective.nu !== undefined && steps < effective.nu
        ? `There is no estimate: a group needs ${plural(effective.nu, 'step')}, and the run has ${steps}. Lower ν, or take more steps.`
        : `The estimate is lost at ${timeText(problem.time.text, t)}, where its own computation gave no finite value. Try shorter steps, or another technique.`;

    return {
      accuracy,
      weights: options.advance,
      extras: extrasOf(technique, accuracy, problem.y0.length),
      effective: { ...main.effective, ...effective },
      notes: [...main.notes, ...notes],
      stability: () => tableauStability(method, options.advance, main.effective.estimate === 'doubling'),
      refinement: { method, weights: options.advance, parts: 2 * replayer.steps.length },

      *integrate(trace) {
        const { stepper, steps } = main.newStepper(false);
        const rows = new WaitingRows(trace, accuracy);
        const follower = technique.newFollower();
        const follow: Watcher = (from, to) => {
          const pieces = piecesOf(steps);
          rows.release(follower.follow({ from, to, parts: steps.length, pieces, afterJump: enter(from) }));
          return undefined;
        };
        const pace = markingAbandoned(main.newPace(), stepper.last, rows);
        const watchers = [follow, watchLandings(landings, rows)];
        const stop = yield* march({ stepper, pace, watchers }, rows);
        rows.release(follower.finish?.() ?? []);
        if (rows.lostAt !== undefined) trace.notes.push(lossNote(rows.lostAt, trace.steps));
        return stop;
      },

      replay(trace, row) {
        const { stepper, steps } = replayer;
        const detail = replayAttempt(stepper, trace, row);
        const verdict = control && verdictAt(trace, row, control);
        const { last } = stepper;
        if (!trace.accepted(row))
          return last instanceof BlockStep
            ? tellBlock(last, { ...detail, verdict }, false)
            : { ...detail, verdict };
        const { from } = steps[0];
        const to = new Point(problem, trace.t(row), trace.vector(row));
        const leg = { from, to, parts: steps.length, pieces: piecesOf(steps), afterJump: enter(from) };
        const remarks = technique
          .explain(trace, row, leg)
          .map((remark) => numbered(remark, trace.nodeBefore(row)));
        return { ...detail, verdict, remarks };
      },
      interpolant: (trace, row) => replayInterpolant(replayer.stepper, trace, row),
    };
  },
};
