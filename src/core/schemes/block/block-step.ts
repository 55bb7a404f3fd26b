import { copy } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import { Gauge } from '../../stepping/control/estimates.ts';
import { ExplicitStep } from '../../stepping/explicit-step.ts';
import type { Norm } from '../../stepping/control/norm.ts';
import type { Point } from '../../stepping/point.ts';
import type { Row } from '../../stepping/stages.ts';
import type { Estimate, Pass } from '../../stepping/step-detail.ts';
import type { BlockRows, RungeKutta } from '../../methods/runge-kutta/tableau.ts';

/** One block of length h. Given a norm and a second midpoint row, it stops half way if the midpoint fails its test. */
export class BlockStep extends ExplicitStep {
  /** The number of stages that the midpoint needs. */
  readonly firstHalf: number;
  readonly yMid: Float64Array;
  /** The midpoint's estimate over its tolerance, and NaN if there is no test. */
  midErr = NaN;
  abandoned = false;

  private readonly toMidpoint: Row;
  private readonly test?: { difference: Row; gauge: Gauge };
  /** The stage of the dense output that is f at the result, or −1. */
  private readonly endStage: number;

  constructor(problem: Problem, method: RungeKutta, { bMid, bMidHat }: BlockRows<number>, norm?: Norm) {
    super(problem, method, 'b');
    this.firstHalf = bMid.findLastIndex((b, i) => b !== 0 || (bMidHat?.[i] ?? 0) !== 0) + 1;
    this.yMid = new Float64Array(problem.y0.length);
    this.toMidpoint = this.stages.row(bMid);
    if (norm && bMidHat) {
      const difference = this.stages.row(bMid.map((b, i) => b - bMidHat[i]));
      this.test = { difference, gauge: new Gauge(problem.y0.length, norm) };
    }
    const extra = method.dense?.extraA.findIndex((a) => a.every((x, i) => x === (method.b[i] ?? 0))) ?? -1;
    this.endStage = extra < 0 ? -1 : method.stages + extra;
  }

  protected override compute(from: Point, h: number, to: Point): void {
    const { stages, test, yMid } = this;
    for (let i = 0; i < this.firstHalf; i++) this.explicitStage(i, this.method.c[i], this.rows[i]);
    stages.advance(from.y, h, this.toMidpoint, yMid);
    if (test) {
      stages.increment(h, test.difference, test.gauge.delta);
      test.gauge.calibrate(from.y, h, yMid);
      this.midErr = test.gauge.measure();
      this.abandoned = !(this.midErr <= 1);
    }
    if (!this.abandoned) return this.computeFrom(this.firstHalf, from, h, to);
    to.moveTo(from.t + h / 2);
    copy(yMid, to.y);
  }

  /** The interpolant shares f at the result with the next block, which is what makes it free. */
  protected override explicitStage(i: number, c: number, a: Row): void {
    if (i === this.endStage) copy(this.to.slope(), this.stages.k[i]);
    else super.explicitStage(i, c, a);
  }

  override describe(): Pass {
    const pass = super.describe();
    return this.abandoned
      ? { ...pass, stages: pass.stages.slice(0, this.firstHalf), unfinished: true }
      : pass;
  }

  /** The test of the midpoint, if there was one. */
  midEstimate(): Estimate | undefined {
    if (!this.test) return undefined;
    const { gauge } = this.test;
    const other = this.yMid.map((y, i) => y - gauge.delta[i]);
    return gauge.describe('embedded', other);
  }
}
