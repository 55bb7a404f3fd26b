import { Point } from '../point.ts';
import type { Problem } from '../../expression/problem.ts';
import type { Norm } from './norm.ts';

/** The constants of Hairer, Nørsett & Wanner 1993, II.4. */
const SMALL_SHARE = 0.01;
const NEGLIGIBLE_NORM = 1e-5;
const NEGLIGIBLE_DERIVATIVE = 1e-15;
const FALLBACK_STEP = 1e-6;
const FALLBACK_SHARE = 1e-3;
const MOST_GROWTH = 100;
/** Ours, for the guess from the slope alone. */
const SAFETY = 0.9;

/** What sets one code's guess apart from another's. */
export interface Guess {
  /** Whether the sums of squares are divided by the number of equations. */
  mean: boolean;
  /** Takes h = safety · d^(−1/k), where d is the first slope over the tolerance, and tries no Euler step. */
  slopeOnly?: boolean;
  safety?: number;
  /** With `slopeOnly`: the step to take if the first slope is 0. */
  ifFlat?: number;
}

export interface FirstStepSettings extends Guess {
  norm: Norm;
  /** The estimate shrinks like h^k. */
  k: number;
  maxStep: number;
}

/** The size of a first step, from y, f and one Euler step. It evaluates f once, and never beyond the end. */
export function guessFirstStep(
  problem: Problem,
  start: Point,
  { norm, k, mean, slopeOnly, safety = SAFETY, ifFlat = Infinity, maxStep }: FirstStepSettings,
): number {
  const { t, y } = start;
  const direction = Math.sign(problem.tEnd - t);
  const length = Math.abs(problem.tEnd - t);
  const scale = y.slice();
  norm.scale(y, y, scale);
  // A component with no tolerance yet (atol = 0 and y = 0) has no say.
  function size(v: Float64Array): number {
    const ratios: number[] = [];
    for (let i = 0; i < v.length; i++) ratios.push(scale[i] > 0 ? v[i] / scale[i] : 0);
    return Math.hypot(...ratios) / (mean ? Math.sqrt(v.length) : 1);
  }

  const slope = start.slope();
  if (slopeOnly) {
    const counted = slope.map((x, i) => (scale[i] > 0 ? x : 0));
    const d = norm.size(counted, scale);
    return Math.min(d === 0 ? ifFlat : safety * d ** (-1 / k), length, maxStep);
  }
  const [d0, d1] = [size(y), size(slope)];
  const telling = Math.min(d0, d1) >= NEGLIGIBLE_NORM && d0 + d1 < Infinity;
  const h0 = Math.min(telling ? (SMALL_SHARE * d0) / d1 : FALLBACK_STEP, length, maxStep);

  const euler = y.map((x, i) => x + direction * h0 * slope[i]);
  const probe = new Point(problem, h0 === length ? problem.tEnd : t + direction * h0, euler);
  const d2 = size(probe.slope().map((x, i) => x - slope[i])) / h0;
  const derivative = Math.max(d1, d2);
  if (!Number.isFinite(derivative)) return h0;
  const h1 =
    derivative <= NEGLIGIBLE_DERIVATIVE
      ? Math.max(FALLBACK_STEP, h0 * FALLBACK_SHARE)
      : (SMALL_SHARE / derivative) ** (1 / k);
  return Math.min(MOST_GROWTH * h0, h1, length, maxStep);
}
