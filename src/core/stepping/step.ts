import { copy } from '../linalg/vector.ts';
import type { Problem } from '../expression/problem.ts';
import type { RungeKutta, WeightRow } from '../methods/runge-kutta/tableau.ts';
import { hermitePiece, type Piece } from './dense/piece.ts';
import { Point } from './point.ts';
import { Stages, type Row } from './stages.ts';
import type { Pass } from './step-detail.ts';
import { tableauConstruction } from './tableau-construction.ts';

/** A guess at the cost of one component of f. */
const OPERATIONS_PER_SLOPE = 10;

export type Weights = WeightRow;

export const weightsOf = (method: RungeKutta, weights: Weights): number[] => method[weights] ?? method.b;

export const orderOf = (method: RungeKutta, weights: Weights): number =>
  weights === 'b' ? method.order : (method.embeddedOrder ?? method.order);

export const hasTwoAtEnd = ({ c }: RungeKutta): boolean => c.at(-1) === 1 && c.at(-2) === 1;

/**
 * One application of a tableau, in storage that serves every step of a run. Subclasses find the stages.
 * A step depends on its arguments alone, which is what lets a replay give the very numbers of the run.
 */
export abstract class Step {
  readonly problem: Problem;
  readonly method: RungeKutta;
  readonly weights: Weights;
  readonly stages: Stages;
  /** The last step taken. */
  from: Point;
  h = 0;
  to: Point;
  /** Roughly the arithmetic operations that it took. */
  work: number;
  /** Whether the last slope serves as the first of the next step. */
  handsOnSlope = false;

  protected readonly advancing: Row;
  private reused: Pass['reused'] = undefined;

  constructor(problem: Problem, method: RungeKutta, weights: Weights) {
    const n = problem.y0.length;
    this.problem = problem;
    this.method = method;
    this.weights = weights;
    this.stages = new Stages(method.stages + (method.dense?.extraC.length ?? 0), n);
    this.advancing = this.stages.row(weightsOf(method, weights));
    this.from = this.to = new Point(problem);
    this.work = method.stages * (OPERATIONS_PER_SLOPE + method.stages) * (n + 1);
  }

  /** Writes the result into `to.y`. `to.t` is `from.t + h`, but for rounding. */
  take(from: Point, h: number, to: Point): void {
    this.from = from;
    this.h = h;
    this.to = to;
    this.compute(from, h, to);
  }

  /** The solution inside the last step. */
  piece(): Piece {
    return hermitePiece(this.from, this.h, this.to);
  }

  describe(): Pass {
    const { method, weights, from, h, to, reused } = this;
    const stages = this.stages.snapshot(0, method.stages);
    const construction = tableauConstruction(method, weights, reused);
    return { ...construction, t: from.t, h, y: from.y.slice(), stages, reused, result: to.y.slice() };
  }

  protected abstract compute(from: Point, h: number, to: Point): void;

  /** A stage with c = 1 gets the exact end time, which t + h may miss by a rounding. */
  protected timeAt(c: number): number {
    return c === 1 ? this.to.t : this.from.t + c * this.h;
  }

  /** The slope at the start, with a note of how the step came by it. */
  protected firstSlope(): Float64Array {
    const { from } = this;
    const slope = from.slope();
    this.reused = from.reused;
    from.reused = 'same-start';
    return slope;
  }

  /** Evaluates stage `i`, whose row `a` uses only earlier stages. */
  protected explicitStage(i: number, c: number, a: Row): void {
    const { stages, from } = this;
    stages.t[i] = this.timeAt(c);
    if (i === 0 && c === 0) {
      copy(from.y, stages.Y[0]);
      copy(this.firstSlope(), stages.k[0]);
    } else {
      stages.advance(from.y, this.h, a, stages.Y[i]);
      this.problem.f(stages.t[i], stages.Y[i], stages.k[i]);
    }
  }
}
