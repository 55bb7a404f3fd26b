import { copy } from '../linalg/vector.ts';
import type { Problem } from '../expression/problem.ts';
import type { DenseOutput, RungeKutta } from '../methods/runge-kutta/tableau.ts';
import type { Piece } from './dense/piece.ts';
import type { Point } from './point.ts';
import type { Row } from './stages.ts';
import { Step, type Weights } from './step.ts';

/** Y_i = y + h Σ_{j<i} a_ij k_j, k_i = f(t + c_i h, Y_i), y⁺ = y + h Σ b_i k_i. */
export class ExplicitStep extends Step {
  private madeRows: Row[] | undefined = undefined;

  constructor(problem: Problem, method: RungeKutta, weights: Weights) {
    super(problem, method, weights);
    this.handsOnSlope = method.fsal && weights === 'b' && method.c[0] === 0 && method.c.at(-1) === 1;
  }

  /** The rows of A, and then those of the dense output's stages. */
  protected get rows(): Row[] {
    return (this.madeRows ??= this.makeRows());
  }

  private makeRows(): Row[] {
    const { A, dense } = this.method;
    return [...A, ...(dense?.extraA ?? [])].map((a) => this.stages.row(a));
  }

  protected compute(from: Point, h: number, to: Point): void {
    this.computeFrom(0, from, h, to);
  }

  /** Finishes a step whose stages before `first` are known. */
  protected computeFrom(first: number, from: Point, h: number, to: Point): void {
    const { stages, rows } = this;
    const { c } = this.method;
    for (let i = first; i < c.length; i++) this.explicitStage(i, c[i], rows[i]);
    if (this.handsOnSlope) {
      copy(stages.Y[c.length - 1], to.y);
      to.inheritSlope(stages.k[c.length - 1]);
    } else stages.advance(from.y, h, this.advancing, to.y);
  }

  /** A method's own dense output ends at the result of `b`, so it is of no use when `bHat` advances. */
  override piece(): Piece {
    const { dense } = this.method;
    return dense && this.weights === 'b' ? this.densePiece(dense) : super.piece();
  }

  /**
   * u = y + h Σ b_i(θ) k_i, rederived with Σ b_i(θ) = θ as y + θh k_1 + h Σ b_i(θ) (k_i − k_1).
   * The differences are small, so large coefficients (DOP853 has 545) bring in far less rounding.
   */
  private densePiece({ extraC, b }: DenseOutput<number>): Piece {
    const { from, h, method } = this;
    const { k } = this.stages;
    const n = from.y.length;
    extraC.forEach((c, j) => this.explicitStage(method.stages + j, c, this.rows[method.stages + j]));
    const degree = Math.max(...b.map((row) => row.length));
    const coefficients = new Float64Array((degree + 1) * n);
    for (let i = 0; i < n; i++) {
      coefficients[i] = from.y[i];
      coefficients[n + i] = h * k[0][i];
      for (let j = 1; j < b.length; j++) {
        const difference = h * (k[j][i] - k[0][i]);
        for (let m = 0; m < b[j].length; m++) coefficients[(m + 1) * n + i] += b[j][m] * difference;
      }
    }
    return { t: from.t, h, coefficients };
  }
}
