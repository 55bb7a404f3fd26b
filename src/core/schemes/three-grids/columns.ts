import { allFinite } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import type { Watcher } from '../../stepping/march.ts';
import { Point } from '../../stepping/point.ts';
import { timeText } from '../../stepping/stop.ts';
import type { TraceWriter } from '../../stepping/trace/trace-writer.ts';
import type { ExtraColumn } from '../../stepping/trace/trace.ts';
import { ERROR_ESTIMATE } from '../run.ts';
import { estimatesOf, FIRST_ESTIMATE } from './estimates.ts';
import { GRID_COLUMNS, type Grids } from './grids.ts';

/** In the order that `watchGrids` fills them. */
export function columnsOf(count: number, width: number): ExtraColumn[] {
  const column = (name: string, as: 'solution' | 'estimate', label: string) => ({
    name,
    width,
    shown: { as, label },
  });
  const whole = column(GRID_COLUMNS[0], 'solution', 'whole steps');
  if (count === 2) return [whole, column(ERROR_ESTIMATE, 'estimate', 'GERK’s estimate')];
  return [
    whole,
    column(GRID_COLUMNS[1], 'solution', 'half steps'),
    column(ERROR_ESTIMATE, 'estimate', 'est₂'),
    column(FIRST_ESTIMATE, 'estimate', 'est₁'),
  ];
}

/** Writes down the coarser grids and the estimates. */
export function watchGrids(problem: Problem, grids: Grids, p: number, trace: TraceWriter): Watcher {
  const estimatesFor = (finest: Point) =>
    estimatesOf(
      [...grids.ends, finest].map(({ y }) => y),
      p,
    );
  let lost = false;

  /** The grids meet only at nodes, so they step to the event. The interpolated value there has an error of its own. */
  function estimatesAtEvent(from: Point, event: Point): Float64Array[] {
    const finest = new Point(problem, event.t);
    grids.force(from, finest);
    return estimatesFor(finest).map((estimate) =>
      estimate.map((error, i) => error + (event.y[i] - finest.y[i])),
    );
  }

  return (from, to, cut) => {
    const estimates = cut ? estimatesAtEvent(from, to) : estimatesFor(to);
    [...grids.ends.map(({ y }) => y), ...estimates].forEach((vector, i) =>
      trace.extras.set(vector, i * vector.length),
    );
    if (!lost && !allFinite(estimates[0])) {
      lost = true;
      trace.notes.push(
        `From ${timeText(problem.time.text, to.t, 4)} a coarser grid has no finite value, so there is no estimate. Try shorter steps.`,
      );
    }
    return undefined;
  };
}
