import type { Point } from '../point.ts';

/** The reach of one attempt: a signed step, and the time at which it ends. */
export interface Stride {
  h: number;
  end: number;
}

/** Decides how far each attempt goes, and whether it stands. */
export interface Pace {
  /** Sets the stride of the next attempt. False if the step has become too short to take. */
  choose(from: Point, stride: Stride): boolean;
  accepts(err: number, stride: Stride): boolean;
}
