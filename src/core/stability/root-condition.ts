// The stability of a method with several steps, from the roots of its characteristic polynomial.
import { bisect } from '../base/bisect.ts';
import { memoizeWeakly } from '../base/memo.ts';
import {
  add,
  complex,
  distance,
  divide,
  fromPolar,
  modulus,
  multiply,
  scale,
  subtract,
  type Complex,
} from '../linalg/complex.ts';
import { complexRoots, evaluate } from '../linalg/polynomial.ts';
import type { Bounds } from './boundary.ts';

/** A k-step method on y′ = λy is Σ_j c_j(z) y_{n+j} = 0, for j = 0 to k. These are the c_j, by rising powers of z = hλ. */
export type Recurrence = number[][];

/** A modulus may exceed 1 by this much through rounding alone. */
export const MODULUS_NOISE = 1e-13;

/** The c_j(z) over c_k(z). */
function monicAt(recurrence: Recurrence, z: Complex): Complex[] {
  const terms = recurrence.map((c) => evaluate(c, z));
  return terms.map((term) => divide(term, terms[terms.length - 1]));
}

/** A picture asks at thousands of points, so a quadratic is solved by its formula. */
function rootsOf(terms: Complex[]): Complex[] {
  if (terms.length !== 3) return complexRoots(terms);
  const half = scale(terms[1], -0.5);
  const square = subtract(multiply(half, half), terms[0]);
  const root = fromPolar(Math.sqrt(modulus(square)), Math.atan2(square.im, square.re) / 2);
  return [add(half, root), subtract(half, root)];
}

const exponential = (z: Complex, n = 1): Complex => fromPolar(Math.exp(n * z.re), n * z.im);

/** The roots of Σ_j c_j(z) ζ^j. The principal one is the nearest to e^z. */
export function rootsAt(recurrence: Recurrence, z: Complex): { principal: Complex; parasitic: Complex[] } {
  const exact = exponential(z);
  const [principal, ...parasitic] = rootsOf(monicAt(recurrence, z)).sort(
    (a, b) => distance(a, exact) - distance(b, exact),
  );
  return { principal, parasitic };
}

/** z is stable if this is at most 1. A repeated root on the unit circle is not told apart. */
export const largestRoot = (recurrence: Recurrence, z: Complex): number =>
  Math.max(...rootsOf(monicAt(recurrence, z)).map(modulus));

/** y_0 to y_steps, from exact starting values. */
export function iterate(recurrence: Recurrence, z: Complex, steps: number): Complex[] {
  const earlier = monicAt(recurrence, z).slice(0, -1);
  const y = earlier.map((_, n) => exponential(z, n));
  for (let n = 0; y.length <= steps; n++)
    y.push(earlier.reduce((sum, c, j) => subtract(sum, multiply(c, y[n + j])), complex(0)));
  return y;
}

/** An axis is searched in strides of this length, or share of the way. Nearer to 0, a double may not resolve the excess. */
const STRIDE = 0.05;
const EVEN_STRIDES_UNTIL = 10;
const FARTHEST = 1e9;
const LOCUS_POINTS = 64;
const ON_THE_BOUNDARY = 1e-6;

/** How far from 0 the modulus stays within 1. */
function reach(modulusAt: (x: number) => number): number {
  const isOutside = (x: number) => !(modulusAt(x) <= 1 + MODULUS_NOISE);
  for (let inside = 0; inside < FARTHEST;) {
    const next = inside + STRIDE * (inside < EVEN_STRIDES_UNTIL ? 1 : inside);
    if (isOutside(next)) return inside && bisect(isOutside, inside, next)[0];
    inside = next;
  }
  return Infinity;
}

/** The box around the points at which one root lies on the unit circle, and the others within it. */
function boundsOf(recurrence: Recurrence): Bounds {
  const degree = Math.max(...recurrence.map((c) => c.length)) - 1;
  const locus = Array.from({ length: LOCUS_POINTS + 1 }, (_, i) => {
    const zeta = fromPolar(1, (Math.PI * i) / LOCUS_POINTS);
    const inZ = Array.from({ length: degree + 1 }, (_term, m) =>
      evaluate(
        recurrence.map((c) => c.at(m) ?? 0),
        zeta,
      ),
    );
    return complexRoots(inZ).filter((z) => modulus(z) < FARTHEST);
  });
  const edge = locus.flat().filter((z) => largestRoot(recurrence, z) < 1 + ON_THE_BOUNDARY);
  if (edge.length === 0) return { re: [-1, 1], im: [-1, 1] };
  const re = edge.map((z) => z.re);
  const top = Math.max(...edge.map((z) => Math.abs(z.im)));
  return { re: [Math.min(...re), Math.max(...re)], im: [-top, top] };
}

/** Where no root lies outside the unit circle. Plain data. */
export const rootRegion = memoizeWeakly((recurrence: Recurrence) => ({
  recurrence,
  bounds: boundsOf(recurrence),
  realInterval: reach((x) => largestRoot(recurrence, complex(-x))),
  imagInterval: reach((y) => largestRoot(recurrence, complex(0, y))),
}));
