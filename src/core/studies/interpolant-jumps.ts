import type { Task } from '../base/task.ts';
import { maxNorm } from '../base/vector.ts';
import { differentiate, evaluatePiece, type Piece } from '../stepping/piece.ts';
import { interpolantsOf, type Kind, type Solved } from './run-interpolants.ts';

/** A piece's values are good to about this share of its largest coefficient. */
const ROUNDING = 256 * Number.EPSILON;
const STEPS_BETWEEN_PAUSES = 32;

export const derivativeOf = (piece: Piece, order: number, n: number): Piece =>
  order === 0 ? piece : derivativeOf(differentiate(piece, n), order - 1, n);

/** A derivative on both sides of the point where two pieces meet, and how much of the gap rounding explains. */
export function sidesOf(before: Piece, after: Piece, order: number, n: number) {
  const [left, right] = [before, after].map((piece, side) => {
    const value = new Float64Array(n);
    evaluatePiece({ ...derivativeOf(piece, order, n), t: 0, h: 1 }, 1 - side, value);
    return value;
  });
  const noiseOf = ({ h, coefficients }: Piece) => (ROUNDING * maxNorm(coefficients)) / Math.abs(h) ** order;
  const size = Math.hypot(...left.map((value, i) => value - right[i]));
  return { left, right, size, noise: noiseOf(before) + noiseOf(after) };
}

export interface Smoothness {
  kind: Kind;
  /** Evaluations of f that it adds to a step. */
  cost: number;
  /** The largest jump of the value, the first and the second derivative, in Euclidean length. 0 if all is rounding. */
  largest: { t: number; size: number }[];
}

/** Goes through every step of the run. */
export function* smoothnessOf(run: Solved, kinds: readonly Kind[], fallBack = false): Task<Smoothness[]> {
  const { nodes, layout } = run.trace;
  if (nodes < 2) return [];
  const stepTo = interpolantsOf(run, fallBack);
  const found = kinds.map((kind) => ({
    kind,
    cost: stepTo(nodes >> 1).cost(kind),
    largest: [0, 1, 2].map(() => ({ t: NaN, size: 0 })),
  }));
  const latest: (Piece | undefined)[] = [];
  for (let node = 1; node < nodes; node++) {
    for (const [i, { kind, largest }] of found.entries()) {
      const pieces = stepTo(node).pieces(kind);
      pieces.forEach((piece, j) => {
        const before = j > 0 ? pieces[j - 1] : latest[i];
        for (let order = 0; before && order < largest.length; order++) {
          const { size, noise } = sidesOf(before, piece, order, layout.dimension);
          if (size > Math.max(noise, largest[order].size)) largest[order] = { t: piece.t, size };
        }
      });
      latest[i] = pieces.at(-1);
    }
    if (node % STEPS_BETWEEN_PAUSES === 0) yield node / nodes;
  }
  return found;
}
