import { retake } from '../../stepping/trace/replay.ts';
import type { StepDetail } from '../../stepping/step-detail.ts';
import { type Trace } from '../../stepping/trace/trace.ts';
import type { Grids } from './grids.ts';
import { onGrid, remarksOf } from './remarks.ts';

/** The coarse step is told stage by stage, since it is the one that is tested. The finer grids follow in remarks. */
export function replayGrids(grids: Grids, p: number, trace: Trace, row: number): StepDetail {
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
