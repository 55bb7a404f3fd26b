import type { Truth } from '../../core/studies/truth.ts';
import type { Frame, Point } from '../../plot/frame.ts';
import { sampleCurve } from '../../plot/sample.ts';
import type { Projection } from './projection.ts';

/** The true solution as points on a plot, through `times` and smooth between them. */
export function sampleTruth(
  frame: Frame,
  truth: Truth,
  dimension: number,
  view: Projection,
  times: number[],
): Point[] {
  const y = new Float64Array(dimension);
  const at = (t: number) => {
    truth.at(t, y);
    return view.point(t, y);
  };
  return sampleCurve(frame, at, times);
}
