import { bisect } from '../base/bisect.ts';
import { modulus, scale, type Complex } from '../base/complex.ts';
import type { Amplification } from './amplification.ts';

/** Eigenvalues are not trusted beyond this share of their size: a double one has only half the digits. */
const EIGENVALUE_NOISE = 1e-7;

/** A modulus may exceed 1 by this much through rounding alone. */
export const MODULUS_NOISE = 1e-13;

/** A ray is searched between these radii: in small strides where regions have their features, else in long ones. */
const SEARCH = { from: 1e-8, to: 1e12 };
const strideAt = (radius: number) => (radius > 0.1 && radius < 1000 ? 1.01 : 1.5);

/** How far the region reaches from 0 in the direction of `z`, before it is first left. */
function reachTowards(amplification: Amplification, z: Complex): number {
  const direction = scale(z, 1 / modulus(z));
  if (Math.abs(direction.im) <= EIGENVALUE_NOISE) return amplification.realInterval;
  if (Math.abs(direction.re) <= EIGENVALUE_NOISE) return amplification.imagInterval;
  const excess = (radius: number) => amplification.modulus(scale(direction, radius)) - 1;
  let inside = 0;
  for (let radius = SEARCH.from; radius < SEARCH.to; radius *= strideAt(radius)) {
    const over = excess(radius);
    if (over > MODULUS_NOISE) return inside && bisect((r) => excess(r) > 0, inside, radius)[0];
    if (over <= 0) inside = radius;
  }
  return Infinity;
}

/** The eigenvalues that can limit a step. One that grows in the true solution may do so in the numerical one. */
export function limitingModes(spectrum: Complex[]): Complex[] {
  const largest = Math.max(...spectrum.map(modulus));
  return spectrum.filter(
    (z) => modulus(z) > EIGENVALUE_NOISE * largest && z.re <= EIGENVALUE_NOISE * modulus(z),
  );
}

/**
 * The largest h such that no step up to h amplifies a mode that should not grow.
 * It is 0 if every step does, and ∞ if none does.
 */
export const largestStableStep = (amplification: Amplification, spectrum: Complex[]): number =>
  Math.min(
    // Regions are symmetric about the real axis, so one of a conjugate pair is enough.
    ...limitingModes(spectrum)
      .filter(({ im }) => im >= 0)
      .map((lambda) => reachTowards(amplification, lambda) / modulus(lambda)),
  );
