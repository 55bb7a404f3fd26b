import { bisect } from '../base/bisect.ts';
import { modulus, scale, type Complex } from '../linalg/complex.ts';
import type { Amplification } from './amplification.ts';
import { MODULUS_NOISE } from './root-condition.ts';

/** Eigenvalues are not trusted beyond this share of their size: a double one has only half the digits. */
const EIGENVALUE_NOISE = 1e-7;

/** A ray is searched between these radii: in small strides where regions have their features, else in long ones. */
const SEARCH = { from: 1e-8, to: 1e12 };
const strideAt = (radius: number) => (radius > 0.1 && radius < 1000 ? 1.01 : 1.5);

/**
 * What a step at z multiplies a mode by, over the most that a stable step may. That is 1 if the mode does not grow.
 * If it does, it is |e^z|²: the method may add as much growth as the problem has, and no more. So the limit on h
 * changes little when an eigenvalue crosses the imaginary axis.
 */
export const overshoot = (amplification: Amplification, z: Complex): number =>
  amplification.modulus(z) * Math.exp(-2 * Math.max(0, z.re));

/** How far stable steps reach from 0 in the direction of `z`, before the first that is not. */
function reachTowards(amplification: Amplification, z: Complex): number {
  const direction = scale(z, 1 / modulus(z));
  if (Math.abs(direction.im) <= EIGENVALUE_NOISE && direction.re < 0) return amplification.realInterval;
  if (Math.abs(direction.re) <= EIGENVALUE_NOISE) return amplification.imagInterval;
  const excess = (radius: number) => overshoot(amplification, scale(direction, radius)) - 1;
  let inside = 0;
  for (let radius = SEARCH.from; radius < SEARCH.to; radius *= strideAt(radius)) {
    const over = excess(radius);
    if (over > MODULUS_NOISE) return inside && bisect((r) => excess(r) > 0, inside, radius)[0];
    if (over <= 0) inside = radius;
    // The mode's own growth has left the method's far behind, and the rest of the ray is long.
    if (over === -1 && direction.re > 0) break;
  }
  return Infinity;
}

/**
 * The largest h such that no step up to h amplifies a mode more than `overshoot` allows.
 * It is 0 if every step does, and ∞ if none does.
 */
export function largestStableStep(amplification: Amplification, spectrum: Complex[]): number {
  const largest = Math.max(...spectrum.map(modulus));
  return Math.min(
    ...spectrum
      // Regions are symmetric about the real axis, so one of a conjugate pair is enough.
      .filter((lambda) => lambda.im >= 0 && modulus(lambda) > EIGENVALUE_NOISE * largest)
      .map((lambda) => reachTowards(amplification, lambda) / modulus(lambda)),
  );
}
