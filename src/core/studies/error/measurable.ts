import { maxDistance } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import type { Truth } from '../reference/truth.ts';

/** An error is shown if it is this many times the uncertainty of the truth, and so right to a digit. */
export const CLEARANCE = 10;

/** How far y is from the truth at t, in its largest component. NaN if the truth is not good enough to tell. */
export function measurableError({ t0, tEnd }: Problem, truth: Truth, t: number, y: Float64Array): number {
  const trueY = new Float64Array(y.length);
  truth.at(t, trueY);
  const error = maxDistance(y, trueY);
  const trusted = (t - truth.trustedUntil) * (tEnd - t0) <= 0;
  return trusted && error > CLEARANCE * truth.uncertainty(t) ? error : NaN;
}
