import { maxNorm } from '../linalg/vector.ts';
import type { Problem } from '../expression/problem.ts';

/** A problem may be stiff where |λ| is this many times the rate ‖f‖/‖y‖ of the solution itself. */
export const STIFFNESS_RATIO = 20;

/** Rounds of the power method that let the largest eigenvalues take over, and as many that measure them. */
const ROUNDS = 12;

/**
 * Makes a function that estimates the largest |λ| of the Jacobian, without evaluating f.
 * It takes the mean growth over several rounds of the power method, since a complex pair never settles.
 */
export function spectralRadius({ jacobian, y0 }: Problem): (t: number, y: Float64Array) => number {
  const n = y0.length;
  const J = new Float64Array(n * n);
  const v = new Float64Array(n);
  const image = new Float64Array(n);
  // Irregular, so that no symmetry of the problem hides an eigenvector from it.
  const start = v.map((_, i) => Math.cos((i + 1) ** 2));
  return (t, y) => {
    jacobian(t, y, J);
    v.set(start);
    let logGrowth = 0;
    for (let round = 0; round < 2 * ROUNDS; round++) {
      for (let i = 0; i < n; i++) {
        let sum = 0;
        for (let j = 0; j < n; j++) sum += J[i * n + j] * v[j];
        image[i] = sum;
      }
      const growth = maxNorm(image);
      if (!(growth > 0 && growth < Infinity)) return 0;
      for (let i = 0; i < n; i++) v[i] = image[i] / growth;
      if (round >= ROUNDS) logGrowth += Math.log(growth);
    }
    return Math.exp(logGrowth / ROUNDS);
  };
}
