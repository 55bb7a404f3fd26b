import { copy, maxDistance } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import type { Stepper } from '../../stepping/stepper.ts';
import { makeStep } from '../../stepping/make-step.ts';
import { hermitePiece, type Piece } from '../../stepping/dense/piece.ts';
import { Point } from '../../stepping/point.ts';
import type { Pass } from '../../stepping/step-detail.ts';
import type { Step } from '../../stepping/step.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import { readNumber, readSolution } from '../extra-columns.ts';
import type { Settings } from './settings.ts';
import { stepAfter } from './sharing-step.ts';

/** One try of the low and the carried method, and how far it lies from its two judges, over the tolerance. */
export interface Trial {
  local: number;
  global?: number;
  /** Kept only for a replay. */
  record?: { pass: Pass; v: Float64Array };
}

/** One attempt of RKrvQz (Prentice 2011). It shows r, but steps from V; `from` only gives the time. */
export class QuenchStepper implements Stepper {
  /** The carried and the reference solution, at the start of the step and at its end. */
  V: Point;
  Z: Point;
  v: Point;
  z: Point;
  /** The factor by which the tolerances have been relaxed. */
  relaxation = 1;
  /** Whether an attempt from this node has been rejected already. */
  retry = false;
  /** A second trial follows a quench. */
  trials: Trial[] = [];
  accepted = false;
  readonly problem: Problem;
  readonly last: Step;
  readonly reference: Step;
  private readonly middle: Step;
  private readonly settings: Settings;
  private readonly record: boolean;
  private readonly gap: Float64Array;
  private shown: Point;

  constructor(problem: Problem, settings: Settings, record = false) {
    [this.V, this.Z, this.v, this.z, this.shown] = Array.from({ length: 5 }, () => new Point(problem));
    this.problem = problem;
    this.last = makeStep(problem, settings.low, 'b', { record });
    this.middle = stepAfter(this.last, settings.middle);
    this.reference = makeStep(problem, settings.reference, 'b');
    this.settings = settings;
    this.record = record;
    this.gap = problem.y0.slice();
  }

  take(from: Point, h: number, to: Point): number {
    const { quench, recheck } = this.settings;
    this.shown = from;
    let trial = this.trial(h, to);
    const { local } = trial;
    this.trials = [trial];
    this.accepted = local <= 1 || (this.retry && !recheck && Number.isFinite(local));
    if (!this.accepted || !quench) return local;

    this.z.moveTo(to.t);
    this.reference.take(this.Z, h, this.z);
    trial.global = this.distance(to, this.z);
    if (trial.global > 1 && maxDistance(this.V.y, this.Z.y) > 0) {
      this.V.moveTo(from.t);
      copy(this.Z.y, this.V.y);
      trial = this.trial(h, to);
      trial.global = this.distance(to, this.z);
      this.trials.push(trial);
    }
    this.accepted = trial.global <= 1 || (!recheck && Number.isFinite(trial.global));
    return this.accepted ? local : trial.global;
  }

  accept(): void {
    [this.V, this.v] = [this.v, this.V];
    [this.Z, this.z] = [this.z, this.Z];
  }

  restore(trace: Trace, row: number): void {
    const start = trace.startRow(row);
    this.V = new Point(this.problem, trace.t(start), readSolution(trace, 'carried', row - 1));
    this.Z = new Point(this.problem, trace.t(start), readSolution(trace, 'reference', row - 1));
    this.relaxation = row > 1 ? readNumber(trace, 'relaxation', row - 1) : 1;
    this.retry = start < row - 1;
  }

  work(): number {
    // The estimate of the reference's error takes three more of its steps.
    return this.last.work + this.middle.work + 4 * this.reference.work;
  }

  pieces(): Piece[] {
    const { last } = this;
    return [last.method.dense ? last.piece() : hermitePiece(this.shown, last.h, last.to)];
  }

  describe(): { passes: Pass[] } {
    return { passes: [this.last, this.middle, this.reference].map((step) => step.describe()) };
  }

  private trial(h: number, to: Point): Trial {
    to.moveTo(to.t);
    this.last.take(this.V, h, to);
    this.v.moveTo(to.t);
    this.middle.take(this.V, h, this.v);
    const record = this.record ? { pass: this.last.describe(), v: this.v.y.slice() } : undefined;
    return { local: this.distance(to, this.v), record };
  }

  private distance({ y }: Point, judge: Point): number {
    for (let i = 0; i < y.length; i++) this.gap[i] = y[i] - judge.y[i];
    return this.settings.ratio(this.gap, judge.y) / this.relaxation;
  }
}
