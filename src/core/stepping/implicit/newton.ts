import { LU } from '../../linalg/lu.ts';
import { allFinite, copy, maxNorm, slices } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import { largestRatio, mixedNorm, type Norm } from '../control/norm.ts';
import type { Row, Stages } from '../stages.ts';
import type { NewtonIteration } from '../step-detail.ts';

export interface NewtonSettings {
  /** Solve only to a small part of this tolerance, and give up early. Without it, solve to rounding. */
  norm?: Norm;
  /** Keep every round, for the stage view. */
  record?: boolean;
}

/** A fixed step has no second chance, so it gets many more rounds than one that can be shortened. */
const MOST_ROUNDS = { exact: 100, toTolerance: 12 };
/** With a matrix that is never renewed, this many rounds gain seven digits if each gains a third. */
const MOST_ROUNDS_TO_SETTLE = 40;
/** The share of the tolerance that the last correction may take. */
const TOLERANCE_SHARE = 0.01;
/** The matrix is kept while each correction is at most this part of the one before. */
const GOOD_CONTRACTION = 0.1;
const ROUNDING = mixedNorm(8 * Number.EPSILON, 0, largestRatio);
/** Corrections below this part of the stage values that have stopped shrinking are rounding noise. */
const NOISE = 1e-11;
/** What a round costs beside its linear algebra, for each unknown. */
const ROUND_OVERHEAD = 100;

/** Solves Y_i = y + h Σ_j a_ij f(t_j, Y_j) for the stages `first` ≤ i < `end`, starting from Y_i = y. */
export class NewtonSolver {
  readonly first: number;
  readonly end: number;
  /** About the last solution: its rounds if they are recorded, and its cost. */
  iterations: NewtonIteration[] = [];
  work = 0;
  /** The largest ratio of a correction to the one before, rounding noise apart. */
  contraction = 0;
  readonly stages: Stages;
  private readonly problem: Problem;
  private readonly A: number[][];
  private readonly settings: NewtonSettings;
  private readonly rows: Row[];
  private readonly lu: LU;
  private readonly jacobians: Float64Array[];
  /** Stage j of component i lies at i · count + j, so that a banded problem gives a banded matrix. */
  private readonly correction: Float64Array;
  private readonly change: Float64Array;
  private readonly scale: Float64Array;

  constructor(
    problem: Problem,
    A: number[][],
    stages: Stages,
    [first, end]: [number, number],
    settings: NewtonSettings,
  ) {
    const [n, count] = [problem.y0.length, end - first];
    this.problem = problem;
    this.A = A;
    this.stages = stages;
    this.first = first;
    this.end = end;
    this.settings = settings;
    this.rows = A.slice(first, end).map((a) => stages.row(a));
    this.lu = new LU(count * n);
    this.jacobians = slices(new Float64Array(count * n * n), count, n * n);
    this.correction = new Float64Array(count * n);
    this.change = new Float64Array(n);
    this.scale = new Float64Array(n);
  }

  /** The stage times must be set. False if no solution was found. */
  solve(y: Float64Array, h: number): boolean {
    this.work = 0;
    for (let i = this.first; i < this.end; i++) copy(y, this.stages.Y[i]);
    return this.improve(y, h);
  }

  /** The same, from the stage values as they stand. */
  improve(y: Float64Array, h: number): boolean {
    const { first, end, stages, correction } = this;
    const { norm, record } = this.settings;
    if (record) this.iterations = [];
    this.contraction = 0;
    let previous = Infinity;
    let stale = true;
    for (let round = 0; round < (norm ? MOST_ROUNDS.toTolerance : MOST_ROUNDS.exact); round++) {
      if (!this.findResidual(y, h) || (stale && !this.factorMatrix(h))) return false;
      this.lu.solve(correction);
      this.work += correction.length * (y.length + ROUND_OVERHEAD);
      const size = this.applyCorrection(y, norm ?? ROUNDING);
      const largest = maxNorm(correction);
      if (record) this.iterations.push({ first, stages: stages.snapshot(first, end), correction: largest });
      if (size <= (norm ? TOLERANCE_SHARE : 1)) return true;
      const isNoise = largest <= NOISE * maxNorm(stages.Y[end - 1]);
      if (isNoise && largest >= previous) return true;
      if (!isNoise) this.contraction = Math.max(this.contraction, largest / previous);
      stale = !norm || largest > GOOD_CONTRACTION * previous;
      previous = largest;
    }
    return false;
  }

  /** Iterates with the matrix as it was last factored, for whatever step that was. */
  settle(y: Float64Array, h: number, norm: Norm): boolean {
    const { correction } = this;
    this.work = 0;
    for (let round = 0; round < MOST_ROUNDS_TO_SETTLE && this.findResidual(y, h); round++) {
      this.lu.solve(correction);
      this.work += correction.length * (y.length + ROUND_OVERHEAD);
      const size = this.applyCorrection(y, norm);
      const rounding = 8 * Number.EPSILON * maxNorm(this.stages.Y[this.end - 1]);
      if (size <= 1 || maxNorm(correction) <= rounding) return rounding < Infinity;
    }
    return false;
  }

  /** At the last stage. */
  get jacobian(): Float64Array {
    return this.jacobians[this.end - this.first - 1];
  }

  private findResidual(y: Float64Array, h: number): boolean {
    const { first, end, stages, change, correction } = this;
    const count = end - first;
    for (let i = first; i < end; i++) this.problem.f(stages.t[i], stages.Y[i], stages.k[i]);
    for (let j = 0; j < count; j++) {
      stages.increment(h, this.rows[j], change);
      for (let i = 0; i < y.length; i++)
        correction[i * count + j] = y[i] - stages.Y[first + j][i] + change[i];
    }
    return allFinite(correction);
  }

  /** The blocks of the matrix are δ_ij I − h a_ij J(t_j, Y_j) (Hairer & Wanner 1996, IV.8). */
  factorMatrix(h: number): boolean {
    const { first, end, stages, lu } = this;
    const [n, count] = [this.change.length, end - first];
    lu.matrix.fill(0);
    for (let j = 0; j < count; j++) {
      const J = this.jacobians[j];
      this.problem.jacobian(stages.t[first + j], stages.Y[first + j], J);
      for (let at = 0; at < J.length; at++) {
        // Where f has no derivative, as √y at 0, plain iteration stands in for that entry.
        if (!Number.isFinite(J[at])) J[at] = 0;
        if (J[at] === 0) continue;
        const corner = count * (Math.floor(at / n) * lu.size + (at % n));
        for (let i = 0; i < count; i++)
          lu.matrix[corner + i * lu.size + j] = -h * this.A[first + i][first + j] * J[at];
      }
    }
    for (let i = 0; i < lu.size; i++) lu.matrix[i * lu.size + i] += 1;
    const regular = lu.factor();
    this.work += lu.work + count * n * n;
    return regular;
  }

  /**
   * Moves each Y by its correction, and each k along its tangent, so that the two satisfy the stage equations.
   * Evaluating f anew would multiply what error is left in Y by hλ, which on a stiff problem is huge.
   */
  private applyCorrection(y: Float64Array, norm: Norm): number {
    const { first, end, stages, change, scale } = this;
    const [n, count] = [y.length, end - first];
    let size = 0;
    for (let j = 0; j < count; j++) {
      const Y = stages.Y[first + j];
      const k = stages.k[first + j];
      for (let p = 0; p < n; p++) Y[p] += change[p] = this.correction[p * count + j];
      for (let p = 0; p < n; p++)
        for (let q = 0; q < n; q++) k[p] += this.jacobians[j][p * n + q] * change[q];
      norm.scale(y, Y, scale);
      size = Math.max(size, norm.size(change, scale));
    }
    return size;
  }
}
