import type { Point } from '../point.ts';
import type { Interpolant } from '../step-detail.ts';

/** The solution over one step as a polynomial: u_i(t + θh) = Σ_m coefficients[m·n + i] θ^m. */
export interface Piece {
  t: number;
  h: number;
  coefficients: Float64Array;
  /** Whether it has the slopes of f at both ends. */
  slopes?: boolean;
}

export function evaluatePiece({ t: start, h, coefficients }: Piece, t: number, out: Float64Array): void {
  const n = out.length;
  const theta = (t - start) / h;
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let at = coefficients.length - n + i; at >= 0; at -= n) sum = sum * theta + coefficients[at];
    out[i] = sum;
  }
}

/** An interpolant that shows its polynomials, so that they can be differentiated. */
export type Piecewise = Interpolant & { pieces: Piece[] };

export const isPiecewise = (u: Interpolant): u is Piecewise => 'pieces' in u;

/** The derivative by t of a piece with n components. */
export const differentiate = ({ t, h, coefficients }: Piece, n: number): Piece => ({
  t,
  h,
  coefficients: coefficients.subarray(n).map((c, at) => (c * (Math.floor(at / n) + 1)) / h),
});

/** Joins the few pieces of one attempt, which are in the order taken. */
export function interpolantOf(pieces: Piece[]): Piecewise {
  const u: Interpolant = (t, out) => {
    let i = pieces.length - 1;
    while (i > 0 && (t - pieces[i].t) / pieces[i].h < 0) i--;
    evaluatePiece(pieces[i], t, out);
  };
  return Object.assign(u, { pieces });
}

/** The cubic with the values and slopes of both ends (Hairer, Nørsett & Wanner 1993, II.6). */
export function hermitePiece(from: Point, h: number, to: Point): Piece {
  const n = from.y.length;
  const [startSlope, endSlope] = [from.slope(), to.slope()];
  const coefficients = new Float64Array(4 * n);
  for (let i = 0; i < n; i++) {
    const rise = to.y[i] - from.y[i];
    const d0 = h * startSlope[i];
    // The last node of a failed run may have no slope. The parabola that needs none takes over.
    const d1 = Number.isFinite(endSlope[i]) ? h * endSlope[i] : 2 * rise - d0;
    coefficients[i] = from.y[i];
    coefficients[n + i] = d0;
    coefficients[2 * n + i] = 3 * rise - 2 * d0 - d1;
    coefficients[3 * n + i] = d0 + d1 - 2 * rise;
  }
  return { t: from.t, h, coefficients, slopes: true };
}

/** The parabola with the values of both ends and the slope of the first. */
export function quadraticPiece(from: Point, h: number, to: Point): Piece {
  const d0 = from.slope().map((slope) => h * slope);
  const bend = to.y.map((end, i) => end - from.y[i] - d0[i]);
  return { t: from.t, h, coefficients: Float64Array.of(...from.y, ...d0, ...bend) };
}

/** The polynomial through `from` and through values at distinct, non-zero θ, by Lagrange's formula. */
export function lagrangePiece(from: Point, h: number, nodes: { theta: number; y: Float64Array }[]): Piece {
  const n = from.y.length;
  const coefficients = new Float64Array((nodes.length + 1) * n);
  coefficients.set(from.y);
  for (const node of nodes) {
    let basis = [0, 1 / node.theta];
    for (const { theta } of nodes.filter((other) => other !== node))
      basis = [...basis, 0].map(
        (term, m, terms) => ((terms[m - 1] ?? 0) - theta * term) / (node.theta - theta),
      );
    for (let m = 1; m < basis.length; m++)
      for (let i = 0; i < n; i++) coefficients[m * n + i] += basis[m] * (node.y[i] - from.y[i]);
  }
  return { t: from.t, h, coefficients };
}
