import { hermitePiece, type Piece } from '../../stepping/dense/piece.ts';
import { Point } from '../../stepping/point.ts';
import { orderOf, type Step, type Weights } from '../../stepping/step.ts';
import { dot, floatStageWeights } from '../../methods/runge-kutta/order/float-weights.ts';
import type { BlockRows, DenseOutput, RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { treesOfOrder, type RootedTree } from '../../methods/runge-kutta/order/trees.ts';

/** The curve P through each step. */
export interface Interpolation {
  name: string;
  degree: number;
  order: number;
  pieceOf: (step: Step) => Piece;
}

/** A condition holds if it is met to this, which leaves room for coefficients of ten digits. */
export const CONDITION_SLACK = 1e-9;
/** No special point of any dense output. */
const ANY_THETA = 0.637;

/** The order, up to `most`, of y + h Σ w_i k_i as the solution at t + θh. */
function orderAt(A: number[][], w: number[], theta: number, most: number): number {
  const phi = floatStageWeights(A);
  const holds = (tree: RootedTree) =>
    Math.abs(dot(w, phi(tree)) - theta ** tree.order / tree.gamma) < CONDITION_SLACK;
  let order = 0;
  while (order < most && treesOfOrder(order + 1).every(holds)) order++;
  return order;
}

/** The coefficients of θ to θ⁵ in the quintic Hermite interpolant, on (y_mid − y, y⁺ − y, hf, hf_mid, hf⁺). */
const QUINTIC = [
  [0, 0, 1, 0, 0],
  [16, 7, -6, -8, -1],
  [-32, -34, 13, 32, 5],
  [16, 52, -12, -40, -8],
  [0, -24, 4, 16, 4],
];

/** It shares f at the end with the next step, where the tableau's dense output would evaluate it again. */
function quinticPiece({ problem, stages, from, h, to }: Step, { bMid, midStage }: BlockRows<number>): Piece {
  const n = from.y.length;
  const middle = new Point(problem, from.t + h / 2);
  stages.advance(from.y, h, stages.row(bMid), middle.y);
  if (midStage !== undefined) middle.inheritSlope(stages.k[midStage - 1]);
  const slopes = [from.slope(), middle.slope(), to.slope()];
  const coefficients = new Float64Array((QUINTIC.length + 1) * n);
  coefficients.set(from.y);
  for (let i = 0; i < n; i++) {
    const data = [middle.y[i] - from.y[i], to.y[i] - from.y[i], ...slopes.map((k) => h * k[i])];
    QUINTIC.forEach((row, m) => (coefficients[(m + 1) * n + i] = dot(row, data)));
  }
  return { t: from.t, h, coefficients };
}

const quintic = ({ A, order }: RungeKutta, block: BlockRows<number>): Interpolation => ({
  name: 'the quintic Hermite interpolant of the block',
  degree: QUINTIC.length,
  order: orderAt(A, block.bMid, 1 / 2, Math.min(order, QUINTIC.length)),
  pieceOf: (step) => quinticPiece(step, block),
});

function denseOutput({ A, order }: RungeKutta, { extraA, b }: DenseOutput<number>): Interpolation {
  const weights = b.map((row) => row.reduceRight((sum, x) => (sum + x) * ANY_THETA, 0));
  return {
    name: 'the method’s dense output',
    degree: Math.max(...b.map((row) => row.length)),
    order: orderAt([...A, ...extraA], weights, ANY_THETA, order),
    pieceOf: (step) => step.piece(),
  };
}

export function interpolationOf(
  method: RungeKutta,
  weights: Weights,
  wanted: 'own' | 'cubic',
): Interpolation {
  const own = wanted === 'own' && weights === 'b' && method.explicit;
  if (own && method.block) return quintic(method, method.block);
  if (own && method.dense) return denseOutput(method, method.dense);
  return {
    name: 'the cubic Hermite interpolant',
    degree: 3,
    order: Math.min(orderOf(method, weights), 3),
    pieceOf: ({ from, h, to }) => hermitePiece(from, h, to),
  };
}
