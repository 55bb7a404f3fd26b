import type { VectorField } from '../../expression/problem.ts';
import { differentiate, evaluatePiece, type Piece } from './piece.ts';
import { B, MID_5, MID_6, MIDPOINT_ROWS } from './shampine-midpoints.ts';

/** The local error is O(h^order). `mostSigma` is where Higham 1991 suggests going back from q to p. */
export const BASES = { p5: { order: 5, mostSigma: 4 }, p6: { order: 6, mostSigma: 2 } };
export type Base = keyof typeof BASES;

/** The C² interpolants: the C¹ one that each is made from, and how many conditions it meets. */
export const SMOOTH = {
  q56: { base: 'p5', conditions: 6 },
  q57: { base: 'p5', conditions: 7 },
  q66: { base: 'p6', conditions: 6 },
  q67: { base: 'p6', conditions: 7 },
  q68: { base: 'p6', conditions: 8 },
} as const;
export type Smooth = keyof typeof SMOOTH;
export const SMOOTH_KINDS = Object.keys(SMOOTH) as Smooth[];
export const isSmooth = (kind: string): kind is Smooth => Object.hasOwn(SMOOTH, kind);

/** A step of Dormand–Prince 5(4) with its slopes: seven for p5, and nine for p6. */
export interface Slopes {
  t: number;
  h: number;
  y: Float64Array;
  k: Float64Array[];
}

const increment = ({ h, k }: Slopes, weights: number[], i: number): number =>
  h * weights.reduce((sum, w, j) => sum + w * k[j][i], 0);

/** Adds k₈ and k₉, at the cost of two evaluations. */
export function withMidpointSlopes(f: VectorField, step: Slopes): Slopes {
  const longer = { ...step, k: [...step.k] };
  for (const row of MIDPOINT_ROWS) {
    const slope = step.y.slice();
    f(
      step.t + step.h / 2,
      step.y.map((y, i) => y + increment(longer, row, i)),
      slope,
    );
    longer.k.push(slope);
  }
  return longer;
}

/**
 * p5 or p6 of Higham 1991, section 4, rederived as the cubic Hermite interpolant plus 8τ²(1 − τ)² (2α + (2τ − 1)β).
 * Every difference is formed from the slopes: subtracting y would turn p″ of a short step into noise.
 */
export function basePiece(base: Base, step: Slopes): Piece {
  const { t, h, y, k } = step;
  const n = y.length;
  const coefficients = new Float64Array(BASES[base].order * n);
  for (let i = 0; i < n; i++) {
    const [rise, d0, d1] = [increment(step, B, i), h * k[0][i], h * k[6][i]];
    const alpha = increment(step, base === 'p5' ? MID_5 : MID_6, i) - rise / 2 - (d0 - d1) / 8;
    const beta = base === 'p5' ? 0 : h * k[8][i] - 1.5 * rise + (d0 + d1) / 4;
    const [u, v] = [16 * alpha - 8 * beta, 16 * beta];
    const terms = [y[i], d0, 3 * rise - 2 * d0 - d1 + u, d0 + d1 - 2 * rise - 2 * u + v, u - 2 * v, v];
    for (let m = 0; m < BASES[base].order; m++) coefficients[m * n + i] = terms[m];
  }
  return { t, h, coefficients };
}

/** J: the second derivative at the end of one piece, less that at the start of the next. */
export function curvatureJump(before: Piece, after: Piece, n: number): Float64Array {
  const end = new Float64Array(n);
  evaluatePiece({ ...differentiate(differentiate(before, n), n), t: 0, h: 1 }, 1, end);
  return end.map((curvature, i) => curvature - (2 * after.coefficients[2 * n + i]) / after.h ** 2);
}

/** q − p = h² J τ²(1 − τ)³(1 − 2τ)^(L − 6) / 2 for L conditions, rederived from those of Higham 1991. */
export function bumpPiece(kind: Smooth, { t, h }: Piece, jump: Float64Array): Piece {
  let shape = [0, 0, 1, -3, 3, -1];
  while (shape.length < SMOOTH[kind].conditions)
    shape = [...shape, 0].map((term, m, terms) => term - 2 * (terms[m - 1] ?? 0));
  const n = jump.length;
  const coefficients = new Float64Array(shape.length * n);
  return {
    t,
    h,
    coefficients: coefficients.map((_, at) => (h * h * jump[at % n] * shape[Math.floor(at / n)]) / 2),
  };
}

/** p with the bump that takes the jump out of its second derivative. */
export function smoothPiece(kind: Smooth, p: Piece, jump: Float64Array): Piece {
  const bump = bumpPiece(kind, p, jump);
  return { ...p, coefficients: bump.coefficients.map((c, at) => c + (p.coefficients[at] ?? 0)) };
}
