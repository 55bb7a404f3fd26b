import { Point } from '../../stepping/point.ts';
import { stepEnd } from '../../stepping/trace/replay.ts';
import type { StepDetail } from '../../stepping/step-detail.ts';
import { extraColumn, type Trace } from '../../stepping/trace/trace.ts';
import { GRID_COLUMNS } from './columns.ts';
import type { Grids } from './grids.ts';
import { onGrid, remarksOf } from './remarks.ts';

/** Puts every grid back where it stood before `row`, and takes that attempt again. */
export function retake(grids: Grids, trace: Trace, row: number): void {
  const { problem, handsOnSlope } = grids.coarse.last;
  const start = trace.startRow(row);
  const stood = (column?: number) => new Point(problem, trace.t(start), trace.vector(start, column));
  grids.starts = grids.starts.map((_, i) =>
    stood(start > 0 ? extraColumn(trace.layout, GRID_COLUMNS[i]) : undefined),
  );
  if (start < row - 1) grids.starts[0].reused = 'same-start';
  else if (start > 0 && handsOnSlope) grids.starts[0].reused = 'last-stage';
  grids.take(stood(), trace.h(row), new Point(problem, stepEnd(trace, row)));
}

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
