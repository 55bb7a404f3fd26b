import { maxNorm } from '../../linalg/vector.ts';
import { evaluatePiece, type Piece } from '../../stepping/dense/piece.ts';
import { B, NINE_STAGES } from '../../stepping/dense/shampine-midpoints.ts';
import {
  basePiece,
  BASES,
  curvatureJump,
  SMOOTH,
  smoothPiece,
  type Smooth,
} from '../../stepping/dense/smooth-interpolants.ts';
import { floatStageWeights } from '../../methods/runge-kutta/order/float-weights.ts';
import { treesOfOrder } from '../../methods/runge-kutta/order/trees.ts';

export interface RatioSettings {
  /** 1 for interpolation (Table I), and 2 for extrapolation over a further step (Table II). */
  tauMax: number;
  norm: 'euclidean' | 'max';
}

const TAU_INTERVALS = 20;

/**
 * r(σ) of Higham 1991: the largest leading error coefficient of q over that of its p, when the step before
 * was σ times as long. Each rooted tree serves as one component, with its stage weights as the slopes.
 */
export function errorRatio(kind: Smooth, sigma: number, { tauMax, norm }: RatioSettings): number {
  const { base } = SMOOTH[kind];
  const { order } = BASES[base];
  const trees = treesOfOrder(order);
  const y = new Float64Array(trees.length);

  function pieceOf(A: number[][], t: number, h: number): Piece {
    const weights = floatStageWeights(A);
    return basePiece(base, {
      t,
      h,
      y,
      k: A.map((_, i) => Float64Array.from(trees, (tree) => weights(tree)[i])),
    });
  }

  function largestError(piece: Piece): number {
    const u = y.slice();
    const sizes = Array.from({ length: TAU_INTERVALS + 1 }, (_, j) => {
      const tau = (tauMax * j) / TAU_INTERVALS;
      evaluatePiece(piece, tau, u);
      const errors = u.map((value, i) => (value - tau ** order / trees[i].gamma) / trees[i].sigma);
      return norm === 'max' ? maxNorm(errors) : Math.hypot(...errors);
    });
    return Math.max(...sizes);
  }

  const p = pieceOf(NINE_STAGES, 0, 1);
  // The stages of the step before, as seen from its end.
  const backwards = NINE_STAGES.map((row) => row.map((a, j) => sigma * (a - (B[j] ?? 0))));
  const jump = curvatureJump(pieceOf(backwards, -sigma, sigma), p, trees.length);
  return largestError(smoothPiece(kind, p, jump)) / largestError(p);
}
