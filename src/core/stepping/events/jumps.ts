// Tests of what f does where a path meets one of its switches.
import { uncounted } from '../../expression/code/field-source.ts';
import type { Problem, Surface } from '../../expression/problem.ts';
import { maxDistance, maxNorm } from '../../linalg/vector.ts';
import { linePath, pointOn, type Path } from './crossings.ts';

/** f is compared this close to a switch, as a share of the path, and `WIDER` times as far away. */
const CLOSE = 1e-9;
const WIDER = 1000;
/** A change of f smaller than this share of it may be rounding. */
const NOISE = 1e-12;

export function slopeOn(problem: Problem, path: Path, t: number): Float64Array {
  const slope = new Float64Array(path.n);
  uncounted(problem)(t, pointOn(path, t), slope);
  return slope;
}

/** Times closer than this to `t`, on the path, count as `t` itself. */
export const closeTo = ({ from, to }: Path, t: number): number =>
  Math.max(CLOSE * Math.abs(to - from), 16 * Number.EPSILON * Math.abs(t));

/**
 * Across a jump, the change of f does not shrink with the distance. `sides` are the two places to compare:
 * −1 is just before t in the order of the path, 0 is t itself, and 1 is just after.
 */
export function jumpsAt(problem: Problem, path: Path, t: number, sides = [-1, 1]): boolean {
  const close = closeTo(path, t) * Math.sign(path.to - path.from);
  const [narrow, wide] = [close, WIDER * close].map((gap) =>
    sides.map((side) => slopeOn(problem, path, t + side * gap)),
  );
  const change = ([a, b]: Float64Array[]) => maxDistance(a, b);
  return change(narrow) > Math.max(change(wide) / 10, NOISE * maxNorm(narrow[0]));
}

/** How g changes as the solution through the path's point at `t` goes on for the signed time `little`. */
export function changeAlongF(
  problem: Problem,
  { g }: Surface,
  path: Path,
  t: number,
  little: number,
): number {
  const y = pointOn(path, t);
  return g(t + little, pointOn(linePath(t, y, little, slopeOn(problem, path, t)), t + little)) - g(t, y);
}

/** Whether the slopes on both sides of a jump lead back to it, so that no solution leaves it (Filippov 1988). */
export function sticksAt(problem: Problem, surface: Surface, path: Path, t: number): boolean {
  const little = WIDER * closeTo(path, t) * Math.sign(problem.tEnd - problem.t0);
  const leadsBack = (side: number) =>
    surface.g(side, pointOn(path, side)) * changeAlongF(problem, surface, path, side, little) < 0;
  return leadsBack(t - little) && leadsBack(t + little);
}

/** Whether f at `t` lies outside all that it is at the two ends. */
export function standsOut(problem: Problem, path: Path, t: number): boolean {
  const [start, end, inside] = [path.from, path.to, t].map((time) => slopeOn(problem, path, time));
  return inside.some((k, i) => Math.abs(2 * k - start[i] - end[i]) > 2 * Math.abs(end[i] - start[i]));
}
