import { firstIndex } from '../../base/bisect.ts';
import { evaluatePiece, type Piece } from '../../stepping/dense/piece.ts';

/** The pieces of a whole solution, packed into a few arrays so that they cross to the page cheaply. */
export interface Spline {
  /** Piece j runs from times[j] to times[j + 1]. */
  times: Float64Array;
  h: Float64Array;
  /** Its coefficients run from offsets[j] to offsets[j + 1]. */
  offsets: Uint32Array;
  coefficients: Float64Array;
}

/** `end` is where the solution stops, which may be inside a piece. */
export function packSpline(all: Piece[], end: number): Spline {
  const pieces = all.filter(({ t, h }) => (end - t) / h > 0);
  const offsets = new Uint32Array(pieces.length + 1);
  pieces.forEach((piece, j) => (offsets[j + 1] = offsets[j] + piece.coefficients.length));
  const coefficients = new Float64Array(offsets[pieces.length]);
  pieces.forEach((piece, j) => coefficients.set(piece.coefficients, offsets[j]));
  const times = new Float64Array([...pieces.map(({ t }) => t), end]);
  return { times, h: new Float64Array(pieces.map(({ h }) => h)), offsets, coefficients };
}

/** The piece that holds `t`, or −1 if the spline does not reach it. */
export function pieceAt({ times, h }: Spline, t: number): number {
  const direction = Math.sign(h[0]);
  if (!(direction * (t - times[0]) >= 0 && direction * (times[h.length] - t) >= 0)) return -1;
  return firstIndex((j) => direction * (times[j] - t) > 0, 1, h.length) - 1;
}

/** NaN where the spline does not reach. */
export function evaluateSpline(spline: Spline, t: number, out: Float64Array): void {
  const { times, h, offsets, coefficients } = spline;
  const j = pieceAt(spline, t);
  if (j < 0) out.fill(NaN);
  else
    evaluatePiece(
      { t: times[j], h: h[j], coefficients: coefficients.subarray(offsets[j], offsets[j + 1]) },
      t,
      out,
    );
}
