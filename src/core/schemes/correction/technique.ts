import type { Piece } from '../../stepping/dense/piece.ts';
import { Point } from '../../stepping/point.ts';
import type { Remark, Spot } from '../../stepping/step-detail.ts';
import type { Step } from '../../stepping/step.ts';
import { extraColumn, type Trace } from '../../stepping/trace/trace.ts';
import { ERROR_ESTIMATE } from '../run.ts';

/** An accepted step of the main run. `to` is its node, which a terminal event may have pulled back. */
export interface Leg {
  from: Point;
  to: Point;
  /** The applications of the formula that it is made of: two under step doubling, else one. */
  parts: number;
  /** P, if the technique asks for it. */
  pieces: Piece[];
  /** Whether it sets out from a jump of f, so that a slope from the leg before is of no use. */
  afterJump: boolean;
}

/** What a technique knows at a node. */
export interface Finding {
  estimate: Float64Array;
  /** The second solution z, if it carries one. */
  second?: Float64Array;
}

/** Follows one run. Both methods return the findings for the oldest nodes that have none yet, if any are ready. */
export interface Follower {
  follow(leg: Leg): Finding[];
  finish?(): Finding[];
}

/** A way to estimate the global error from the accepted steps of a run. */
export interface Technique {
  /** A few words for a legend. */
  label: string;
  carriesSecond: boolean;
  pieceOf?: (step: Step) => Piece;
  newFollower(): Follower;
  /** Does the work of the accepted step in `row` again, and tells of it. */
  explain(trace: Trace, row: number, leg: Leg): Remark[];
}

export const SECOND = 'secondSolution';

export const estimateAt = (trace: Trace, row: number): Float64Array =>
  trace.vector(row, extraColumn(trace.layout, ERROR_ESTIMATE));

/** Takes `z` to the time `end` in `count` equal steps, and returns the points that it passes. */
export function carry(step: Step, z: Point, end: number, count: number): Point[] {
  const h = (end - z.t) / count;
  const points = [z];
  for (let i = 1; i <= count; i++) {
    points.push(new Point(step.problem, i === count ? end : z.t + i * h));
    step.take(points[i - 1], h, points[i]);
  }
  return points;
}

const CURVE_PIECES = 24;

/** A curve over a leg, for the stage view. */
export const curveOver = ({ from, to }: Leg, at: (t: number) => Float64Array): Spot[] =>
  Array.from({ length: CURVE_PIECES + 1 }, (_, i) => {
    const t = from.t + (i / CURVE_PIECES) * (to.t - from.t);
    return { t, y: at(t) };
  });
