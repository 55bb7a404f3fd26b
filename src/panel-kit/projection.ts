import type { Problem } from '../core/expression/problem.ts';
import type { XY } from '../plot/viewport.ts';

/** A flat view of (t, y). It is affine, so a straight line in (t, y) stays straight. */
export interface Projection {
  labels: [x: string, y: string];
  point: (t: number, y: ArrayLike<number>) => XY;
  /** The direction of the solution through a point, where the view leaves no unknown hidden, and no past. */
  field?: (at: XY) => XY;
}

/** f for one or two unknowns. Each call writes over the last one's answer. */
function slopesOf({ f, y0 }: Problem): (t: number, first: number, second?: number) => Float64Array {
  const [y, slope] = [y0.slice(), y0.slice()];
  return (t, first, second) => {
    y[0] = first;
    if (second !== undefined) y[1] = second;
    f(t, y, slope);
    return slope;
  };
}

export function againstTime(problem: Problem, component: number): Projection {
  const slopeAt = slopesOf(problem);
  return {
    labels: [problem.time.tex, problem.states[component].tex],
    point: (t, y) => [t, y[component]],
    field: problem.states.length === 1 && !problem.delays ? (at) => [1, slopeAt(at[0], at[1])[0]] : undefined,
  };
}

/** Against time, less the line through (t0, y0) with the given slope. What is left of a short step is its bend. */
export function lessLine(
  problem: Problem,
  component: number,
  t0: number,
  y0: number,
  slope: number,
): Projection {
  const { labels, field } = againstTime(problem, component);
  const line = (t: number) => y0 + slope * (t - t0);
  return {
    labels: [labels[0], `${labels[1]} - \\text{tangent at the start}`],
    point: (t, y) => [t, y[component] - line(t)],
    field: field && (([t, offset]) => [1, field([t, line(t) + offset])[1] - slope]),
  };
}

/** Component `j` against component `i`. If f depends on time, the field is the one at time `t`. */
export function phasePlane(problem: Problem, i: number, j: number, t: number): Projection {
  const slopeAt = slopesOf(problem);
  const field = (at: XY): XY => {
    const slope = slopeAt(t, at[i], at[j]);
    return [slope[i], slope[j]];
  };
  return {
    labels: [problem.states[i].tex, problem.states[j].tex],
    point: (_, y) => [y[i], y[j]],
    field: problem.states.length === 2 && i !== j && !problem.delays ? field : undefined,
  };
}
