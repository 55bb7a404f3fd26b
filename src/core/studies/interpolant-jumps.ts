import type { Task } from '../base/task.ts';
import { maxNorm } from '../base/vector.ts';
import type { Piece } from '../stepping/piece.ts';
import { interpolantsOf, type Kind, type Solved } from './run-interpolants.ts';

/** A piece's values are good to about this share of its largest coefficient. */
const ROUNDING = 256 * Number.EPSILON;
const STEPS_BETWEEN_PAUSES = 32;

/** One component of a derivative at θ = 0 or 1. It is wanted at every node, so it builds no polynomial. */
function derivativeAt(
  { h, coefficients }: Piece,
  theta: number,
  order: number,
  i: number,
  n: number,
): number {
  let sum = 0;
  for (let m = coefficients.length / n - 1; m >= order; m--) {
    let term = coefficients[m * n + i];
    for (let j = 0; j < order; j++) term *= (m - j) / h;
    sum = sum * theta + term;
  }
  return sum;
}

/** A derivative on both sides of the point where two pieces meet, and how much of the gap rounding explains. */
export function sidesOf(before: Piece, after: Piece, order: number, n: number) {
  const [left, right]: number[][] = [[], []];
  let size = 0;
  for (let i = 0; i < n; i++) {
    left.push(derivativeAt(before, 1, order, i, n));
    right.push(derivativeAt(after, 0, order, i, n));
    size = Math.hypot(size, left[i] - right[i]);
  }
  const noiseOf = ({ h, coefficients }: Piece) => (ROUNDING * maxNorm(coefficients)) / Math.abs(h) ** order;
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
