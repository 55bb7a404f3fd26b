import { makeStep } from '../../stepping/make-step.ts';
import { march, type Watcher } from '../../stepping/march.ts';
import { orderOf } from '../../stepping/step.ts';
import { checkAdvance } from '../advance.ts';
import { tableauStability } from '../stability.ts';
import type { TableauScheme } from '../scheme.ts';
import { Unsuited } from '../unsuited.ts';
import { columnsOf, watchGrids } from './columns.ts';
import { Grids } from './grids.ts';
import { OPTIONS } from './options.ts';
import { GERK_METHOD, pacingOf } from './pacing.ts';
import { replayInterpolant, retake } from '../../stepping/trace/replay.ts';
import type { StepDetail } from '../../stepping/step-detail.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import { onGrid, remarksOf } from './remarks.ts';

/** The coarse step is told stage by stage, since it is the one that is tested. The finer grids follow in remarks. */
function replayGrids(grids: Grids, p: number, trace: Trace, row: number): StepDetail {
  retake(grids, trace, row);
  const passes = grids.taken.map((steps) => steps.map((step) => step.describe()));
  const [[whole]] = passes;
  const node = trace.nodeBefore(row);
  const next = `${onGrid(1)}_{${node + 1}}`;
  return {
    t: whole.t,
    h: whole.h,
    y: whole.y,
    result: whole.result,
    passes: [
      {
        ...whole,
        label: 'whole step',
        names: { y: `${onGrid(1)}_{${node}}`, result: next, next, other: `\\hat ${next}` },
      },
    ],
    estimate: grids.coarse.describe().estimate,
    remarks: passes.length > 1 ? remarksOf(passes, p) : [],
  };
}

/** RGERK (Dekker & Verwer 1982), or with two grids GERK (Shampine & Watts 1976), for a method of any order. */
export const threeGrids: TableauScheme<typeof OPTIONS> = {
  id: 'three-grids',
  name: 'Three grids',
  summary:
    'The method runs with whole, half and third steps side by side. The gaps between them estimate the global error.',
  defaultMethod: GERK_METHOD,
  options: OPTIONS,

  plan(problem, method, options) {
    const weights = options.advance;
    checkAdvance(method, weights);
    const p = orderOf(method, weights);
    if (p < 1)
      throw new Unsuited(
        'The weights that advance do not sum to 1, so finer grids come no closer to the true solution, and their gaps say nothing about the error.',
        { label: 'Use Fehlberg’s pair', run: { method: GERK_METHOD } },
      );
    const pacing = pacingOf(problem, method, options);
    const { accuracy, effective, notes } = pacing;
    const count = options.grids === 'two' ? 2 : 3;
    // Newton's method gets no tolerance and so solves to rounding: what it left over would spoil the differences.
    const newGrids = (record: boolean) =>
      new Grids(problem, count, pacing, () => makeStep(problem, method, weights, { record }));
    const replayer = newGrids(true);

    return {
      accuracy,
      weights,
      extras: columnsOf(count, problem.y0.length),
      effective,
      notes,
      stability: () => tableauStability(method, weights),
      refinement: { method, weights, parts: 2 * count },
      integrate(trace) {
        const grids = newGrids(false);
        // GERK measures the next slope as soon as a step stands, even the last, and the published costs count it.
        const slopeAhead: Watcher = (_from, _to, cut) => (cut ? undefined : void grids.ends[0].slope());
        const likeGerk = accuracy.kind === 'tolerance' && method.explicit;
        const watchers = [watchGrids(problem, grids, p, trace), ...(likeGerk ? [slopeAhead] : [])];
        return march({ stepper: grids, pace: pacing.newPace(), watchers }, trace);
      },
      replay: (trace, row) => ({
        ...replayGrids(replayer, p, trace, row),
        verdict: pacing.verdictAt?.(trace, row),
      }),
      interpolant: (trace, row) => replayInterpolant(replayer, trace, row),
    };
  },
};
