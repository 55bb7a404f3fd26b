import { maxDistance, maxNorm } from '../../linalg/vector.ts';
import type { Problem, VectorField } from '../problem.ts';

type Course = Pick<Problem, 'f' | 't0' | 'tEnd' | 'y0'>;

/** The error allowed in a step, as a share of the solution. */
const TOLERANCE = 1e-10;
/** Longer steps could pass over a short pulse. */
const LEAST_STEPS = 200;
/** The rough solution starts this far off, so that the two part where the solution is unstable. */
const NUDGE = 1e-13;
/** Once they are this share apart, neither is to be believed. */
const PARTED = 1e-4;

function rk4(f: VectorField, n: number) {
  const [stage, k] = [new Float64Array(n), new Float64Array(n)];
  const [nodes, weights] = [
    [0, 1 / 2, 1 / 2, 1],
    [1 / 6, 1 / 3, 1 / 3, 1 / 6],
  ];
  return (t: number, y: Float64Array, h: number): Float64Array => {
    const end = y.slice();
    for (let j = 0; j < nodes.length; j++) {
      for (let i = 0; i < n; i++) stage[i] = j === 0 ? y[i] : y[i] + nodes[j] * h * k[i];
      f(t + nodes[j] * h, stage, k);
      for (let i = 0; i < n; i++) end[i] += weights[j] * h * k[i];
    }
    return end;
  };
}

/**
 * A quick look along the solution while the text is read, before any method is chosen. `y` comes from RK4 with half
 * steps and `rough` from whole ones, so their gap bounds the error of `y`. It ends early if `attempts` run out.
 * No step passes one of the `stops`, which are in order.
 */
export function* followSolution(
  { f, t0, tEnd, y0 }: Course,
  stops: number[],
  attempts: number,
): Generator<{ t: number; y: Float64Array; rough: Float64Array }> {
  const step = rk4(f, y0.length);
  const longest = Math.abs(tEnd - t0) / LEAST_STEPS;
  let [t, y, rough]: [number, Float64Array, Float64Array] = [t0, y0, y0.map((value) => value * (1 + NUDGE))];
  let [size, largest] = [longest, maxNorm(y0) || 1];

  for (const stop of [...stops, tEnd]) {
    while (t !== stop) {
      if (attempts-- <= 0) return;
      const end = size < Math.abs(stop - t) ? t + Math.sign(stop - t) * size : stop;
      const h = end - t;
      const halves = step(t + h / 2, step(t, y, h / 2), h / 2);
      const miss = maxDistance(halves, step(t, y, h));
      const err = miss / (TOLERANCE * largest);
      size = Math.min(longest, size * Math.max(0.2, Math.min(4, 0.8 * err ** -0.2 || 0)));
      if (!(err <= 1)) continue;
      [t, y, rough] = [end, halves, step(t, rough, h)];
      largest = Math.max(largest, maxNorm(y));
      if (!(maxDistance(y, rough) <= PARTED * largest)) return;
      yield { t, y, rough };
    }
  }
}
