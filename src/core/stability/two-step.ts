import { bisect } from '../base/bisect.ts';
import {
  add,
  complex,
  distance,
  fromPolar,
  modulus,
  multiply,
  scale,
  subtract,
  type Complex,
} from '../linalg/complex.ts';
import { memoizeWeakly } from '../base/memo.ts';
import { complexRoots, evaluate } from '../linalg/polynomial.ts';
import type { Amplification } from './amplification.ts';
import type { Bounds } from './boundary.ts';
import { MODULUS_NOISE } from './largest-step.ts';

/** y_{n+1} = P(z) y_n + Q(z) y_{n−1}: an explicit two-step method on y′ = λy, by rising powers of z = hλ. */
export interface Recurrence {
  P: number[];
  Q: number[];
}

/** The roots of ζ² − P(z)ζ − Q(z). The principal one is that nearer to e^z. */
export function rootsAt({ P, Q }: Recurrence, z: Complex): { principal: Complex; parasitic: Complex } {
  const half = scale(evaluate(P, z), 0.5);
  const square = add(multiply(half, half), evaluate(Q, z));
  const root = fromPolar(Math.sqrt(modulus(square)), Math.atan2(square.im, square.re) / 2);
  const [one, other] = [add(half, root), subtract(half, root)];
  const exact = fromPolar(Math.exp(z.re), z.im);
  return distance(one, exact) <= distance(other, exact)
    ? { principal: one, parasitic: other }
    : { principal: other, parasitic: one };
}

/** y_0 to y_steps, from y_0 = 1 and the exact y_1 = e^z. */
export function iterate({ P, Q }: Recurrence, z: Complex, steps: number): Complex[] {
  const [p, q] = [evaluate(P, z), evaluate(Q, z)];
  const y = [complex(1), fromPolar(Math.exp(z.re), z.im)];
  for (let n = 1; n < steps; n++) y.push(add(multiply(p, y[n]), multiply(q, y[n - 1])));
  return y;
}

/** An axis is searched in these strides. Nearer to 0, a modulus may exceed 1 by less than a double resolves. */
const STRIDE = 0.05;
const LOCUS_POINTS = 64;
const ON_THE_BOUNDARY = 1e-6;

/** How far from 0 the modulus stays within 1. That of an explicit method always passes it in the end. */
function reach(modulusAt: (x: number) => number): number {
  const isOutside = (x: number) => !(modulusAt(x) <= 1 + MODULUS_NOISE);
  let inside = 0;
  while (!isOutside(inside + STRIDE)) inside += STRIDE;
  return inside && bisect(isOutside, inside, inside + STRIDE)[0];
}

/** The box around the points at which one root lies on the unit circle, and the other within it. */
function boundsOf({ P, Q }: Recurrence, modulusAt: (z: Complex) => number): Bounds {
  const locus = Array.from({ length: LOCUS_POINTS + 1 }, (_, i) => {
    const zeta = fromPolar(1, (Math.PI * i) / LOCUS_POINTS);
    const terms = P.map((p, m) => add(scale(zeta, p), complex(Q[m])));
    return complexRoots(terms.with(0, subtract(terms[0], multiply(zeta, zeta))));
  });
  const edge = locus.flat().filter((z) => modulusAt(z) < 1 + ON_THE_BOUNDARY);
  if (edge.length === 0) return { re: [-1, 1], im: [-1, 1] };
  const re = edge.map((z) => z.re);
  const top = Math.max(...edge.map((z) => Math.abs(z.im)));
  return { re: [Math.min(...re), Math.max(...re)], im: [-top, top] };
}

/** The root condition: z is stable if neither root lies outside the unit circle. */
export const rootCondition = memoizeWeakly((recurrence: Recurrence): Amplification => {
  const largest = (z: Complex) => {
    const { principal, parasitic } = rootsAt(recurrence, z);
    return Math.max(modulus(principal), modulus(parasitic));
  };
  return {
    modulus: largest,
    bounds: boundsOf(recurrence, largest),
    realInterval: reach((x) => largest(complex(-x))),
    imagInterval: reach((y) => largest(complex(0, y))),
  };
});
