import type { Truth } from '../core/studies/reference/truth.ts';
import type { Viewport, XY } from '../plot/viewport.ts';
import { sampleCurve } from '../plot/marks/sample.ts';
import { INK } from '../ui/theme/colours.ts';
import type { Projection } from './projection.ts';

/** The true solution, or an interpolant, as points on a plot, through `times` and smooth between them. */
export function sampleSolution(
  viewport: Viewport,
  solution: Pick<Truth, 'at'>,
  dimension: number,
  view: Projection,
  times: number[],
): XY[] {
  const y = new Float64Array(dimension);
  const at = (t: number) => {
    solution.at(t, y);
    return view.point(t, y);
  };
  return sampleCurve(viewport, at, times);
}

export const TRUTH_STROKE = { colour: INK, width: 4.5, opacity: 0.2 };
