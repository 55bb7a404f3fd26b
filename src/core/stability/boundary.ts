import { complex, distance, modulus, type Complex } from '../linalg/complex.ts';
import { memoizeWeakly } from '../base/memo.ts';
import { complexRoots } from '../linalg/polynomial.ts';
import { polesOf, zerosOf, type StabilityFunction } from './stability-function.ts';

export interface Bounds {
  re: [number, number];
  im: [number, number];
}

const TURN = 2 * Math.PI;

/** At this step in θ, a circle 1000 px across is drawn to a tenth of a pixel. */
const LARGEST_STEP = TURN / 192;
const SMALLEST_STEP = LARGEST_STEP / 2 ** 16;

/** Steps are no longer refined after this many attempts, by when the roots must be mere rounding error. */
const MAX_ATTEMPTS = 3000;

/** In one step a root may move by these shares of its distance from the origin, and from the nearest root. */
const MOVE_BY_RADIUS = 0.02;
const MOVE_BY_GAP = 0.2;

/** θ starts just past 0, since at 0 and π a root may lie at infinity. */
const FIRST_ANGLE = 1e-7;

/** A curve through infinity is cut at this multiple of the farthest zero or pole. */
const FAR = 1000;

/** A frame for such a curve reaches this multiple of the farthest zero or pole. */
const FRAME = 1.5;

const extentOf = (R: StabilityFunction): number =>
  Math.max(1, ...[...zerosOf(R), ...polesOf(R)].map(modulus));

/** Whether |R(∞)| = 1, or so nearly that the curve closes only far out of sight. */
function reachesInfinity({ numerator: N, denominator: D }: StabilityFunction): boolean {
  return N.length === D.length && Math.abs(Math.abs(N[N.length - 1] / D[D.length - 1]) - 1) < 1 / FAR;
}

/** The roots of N(z) − e^{iθ} D(z), which are all the points where R(z) = e^{iθ}. */
function rootsAt({ numerator: N, denominator: D }: StabilityFunction, theta: number, guesses?: Complex[]) {
  const p = Array.from({ length: Math.max(N.length, D.length) }, (_, k) =>
    complex((N[k] ?? 0) - Math.cos(theta) * (D[k] ?? 0), -Math.sin(theta) * (D[k] ?? 0)),
  );
  const degree = p.findLastIndex((coefficient) => modulus(coefficient) > 0);
  return complexRoots(p.slice(0, degree + 1), guesses);
}

/** The longest move of a root, as a share of what it is allowed. */
function strain(before: Complex[], after: Complex[], far: number): number {
  return before.reduce((worst, z, i) => {
    if (modulus(z) > far && modulus(after[i]) > far) return worst;
    const gap = before.reduce(
      (least, other, j) => (j === i ? least : Math.min(least, distance(z, other))),
      Infinity,
    );
    const allowed = Math.min(MOVE_BY_GAP * gap, MOVE_BY_RADIUS * Math.max(modulus(z), 2));
    return Math.max(worst, distance(z, after[i]) / allowed);
  }, 0);
}

/** The path of each root as θ makes one turn. */
function traceArcs(R: StabilityFunction, far: number): Complex[][] {
  let current = rootsAt(R, FIRST_ANGLE);
  const arcs = current.map((z) => [z]);
  let step = LARGEST_STEP;
  for (let theta = 0, attempts = 0; theta < TURN; attempts++) {
    const target = Math.min(theta + step, TURN);
    const next = rootsAt(R, FIRST_ANGLE + target, current);
    const load = attempts < MAX_ATTEMPTS ? strain(current, next, far) : 0;
    if (load > 1 && step > SMALLEST_STEP) {
      step /= 2;
      continue;
    }
    next.forEach((z, i) => arcs[i].push(z));
    [theta, current] = [target, next];
    if (!(load > 0.5)) step = Math.min(2 * step, LARGEST_STEP);
  }
  return arcs;
}

/** After a turn each root stands where one of them began. Following that from arc to arc closes the loops. */
function joinArcs(arcs: Complex[][]): Complex[][] {
  const waiting = new Set(arcs);
  const loops: Complex[][] = [];
  for (const first of waiting) {
    const loop: Complex[] = [];
    let arc = first;
    do {
      loop.push(...arc.slice(0, -1));
      const end = arc[arc.length - 1];
      arc = [...waiting].reduce((a, b) => (distance(b[0], end) < distance(a[0], end) ? b : a));
      waiting.delete(arc);
    } while (arc !== first);
    loops.push([...loop, loop[0]]);
  }
  return loops;
}

/** The pieces of a loop that lie within `far` of the origin. */
function cutOpen(loop: Complex[], far: number): Complex[][] {
  const outside = loop.findIndex((z) => modulus(z) > far);
  if (outside < 0) return [loop];
  const pieces: Complex[][] = [];
  for (const z of [...loop.slice(outside, -1), ...loop.slice(0, outside)]) {
    if (modulus(z) > far) pieces.push([]);
    else pieces[pieces.length - 1].push(z);
  }
  return pieces.filter((piece) => piece.length > 1);
}

/**
 * The curves |R(z)| = 1, each with the stable side on its left. Since they are traced as roots, no island
 * is too small to be found. A closed curve ends on its first point; one through infinity is left open.
 */
export const boundaryCurves = memoizeWeakly((R: StabilityFunction): Complex[][] => {
  const far = reachesInfinity(R) ? FAR * extentOf(R) : Infinity;
  const loops = joinArcs(traceArcs(R, far)).filter((loop) => loop.every((z) => Number.isFinite(modulus(z))));
  return loops.flatMap((loop) => cutOpen(loop, far));
});

const isClosed = (curve: Complex[]): boolean => curve[0] === curve[curve.length - 1];

function frame(R: StabilityFunction, curves: Complex[][]): Bounds {
  const points = curves.filter(isClosed).flat();
  if (curves.length === 0 || !curves.every(isClosed)) {
    const reach = FRAME * extentOf(R);
    points.push(complex(-reach, -reach), complex(reach, reach));
  }
  const most = (measure: (z: Complex) => number) => points.reduce((best, z) => Math.max(best, measure(z)), 0);
  const top = most((z) => Math.abs(z.im));
  return { re: [-most((z) => -z.re), most((z) => z.re)], im: [-top, top] };
}

/** The tightest box around the whole boundary, islands included. A curve through infinity gets a square. */
export const regionBounds = (R: StabilityFunction): Bounds => frame(R, boundaryCurves(R));

/** A speck is an island whose width is less than this share of its distance from the origin. */
const SPECK = 1e-3;

/** The same box without the specks: islands too small to see, which can lie many times farther out than the rest. */
export function visibleBounds(R: StabilityFunction): Bounds {
  const isVisible = (curve: Complex[]) =>
    curve.some((z) => distance(z, curve[0]) > SPECK * modulus(curve[0]));
  return frame(R, boundaryCurves(R).filter(isVisible));
}
