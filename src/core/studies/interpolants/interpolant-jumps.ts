import type { Task } from '../../base/task.ts';
import { maxNorm } from '../../linalg/vector.ts';
import type { Piece } from '../../stepping/dense/piece.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import { interpolantsOf, type Kind, type Solved } from './run-interpolants.ts';

/** A piece's values are good to about this share of its largest coefficient. */
const ROUNDING = 256 * Number.EPSILON;

/** The steps from `first` to `last`. Of more than `most`, half are spread evenly in number and half in time. */
export function chosenNodes(trace: Trace, first: number, last: number, most: number): number[] {
  if (last - first < most) return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const [from, to] = [first, last].map((node) => trace.t(trace.rowOfNode(node)));
  const shares = Array.from({ length: most / 2 }, (_, i) => i / (most / 2 - 1));
  const nodes = shares.flatMap((s) => [
    Math.round(first + s * (last - first)),
    trace.nodeAfter(from + s * (to - from)),
  ]);
  return [...new Set(nodes)].sort((a, b) => a - b);
}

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
  /** Whether some steps were passed over. */
  sampled: boolean;
}

/** Goes through every step of the run, or through a sample if it has more than `mostSteps`. */
export function* smoothnessOf(
  run: Solved,
  kinds: readonly Kind[],
  fallBack = false,
  mostSteps = Infinity,
): Task<Smoothness[]> {
  const { nodes, layout } = run.trace;
  if (nodes < 2) return [];
  const stepTo = interpolantsOf(run, fallBack);
  const chosen = chosenNodes(run.trace, 1, nodes - 1, mostSteps);
  const found = kinds.map((kind) => ({
    kind,
    cost: stepTo(nodes >> 1).cost(kind),
    largest: [0, 1, 2].map(() => ({ t: NaN, size: 0 })),
    sampled: chosen.length < nodes - 1,
  }));
  for (const [done, node] of chosen.entries()) {
    for (const { kind, largest } of found) {
      const latest =
        node > 1
          ? stepTo(node - 1)
              .pieces(kind)
              .at(-1)
          : undefined;
      const pieces = stepTo(node).pieces(kind);
      pieces.forEach((piece, j) => {
        const before = j > 0 ? pieces[j - 1] : latest;
        for (let order = 0; before && order < largest.length; order++) {
          const { size, noise } = sidesOf(before, piece, order, layout.dimension);
          if (size > Math.max(noise, largest[order].size)) largest[order] = { t: piece.t, size };
        }
      });
    }
    yield done / chosen.length;
  }
  return found;
}
