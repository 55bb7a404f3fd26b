import { LIMITS } from '../../base/limits.ts';
import { dot } from '../../methods/runge-kutta/order/float-weights.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { CONDITION_SLACK, type Interpolation } from './interpolants.ts';

/** The last k up to which `defect` vanishes. */
function lastMet(defect: (k: number) => number): number {
  let k = 0;
  while (k < LIMITS.order && Math.abs(defect(k + 1)) < CONDITION_SLACK) k++;
  return k;
}

/** d₀: b·c^(k−1) = 1/k holds up to this k. d₁: so does b·A c^(k−1) = b·c^k/k. */
export function degreesOf({ A, b, c }: RungeKutta): [number, number] {
  const power = (k: number) => c.map((x) => x ** k);
  const inner = (k: number) => A.map((row) => dot(row, power(k - 1)));
  return [
    lastMet((k) => dot(b, power(k - 1)) - 1 / k),
    lastMet((k) => dot(b, inner(k)) - dot(b, power(k)) / k),
  ];
}

/**
 * The g for which estimate − error = O(h^g) at least, when a method of order p is paired with this interpolant and
 * error integrator. The ratio of the two tends to 1 if g > p. The rule is our derivation, not Vieira's.
 */
export function orderOfDifference(
  p: number,
  { degree, order }: Interpolation,
  integrator: RungeKutta,
): number {
  const [e0, e1] = degreesOf(integrator).map((d) => (d >= degree ? Math.max(order, d) : order));
  return Math.min(e0, e1 + 1, order + 2, p + integrator.order);
}
