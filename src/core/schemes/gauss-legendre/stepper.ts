import { copy } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import type { Stepper } from '../../stepping/stepper.ts';
import { makeStep } from '../../stepping/make-step.ts';
import { largestRatio } from '../../stepping/control/norm.ts';
import { hermitePiece, type Piece } from '../../stepping/dense/piece.ts';
import { Point } from '../../stepping/point.ts';
import type { Pass } from '../../stepping/step-detail.ts';
import type { Step } from '../../stepping/step.ts';
import { tableauConstruction } from '../../stepping/tableau-construction.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import { readNumber, readSolution } from '../extra-columns.ts';
import { hermiteThrough } from './hermite.ts';

const QUADRATURE =
  'Now the quadrature: go back to the start, and follow each slope for its share of the whole way.';

export interface Control {
  tandem: RungeKutta;
  rtol: number;
  atol: number;
  mode: 'safe' | 'paper';
}

export interface Settings {
  method: RungeKutta;
  rule: RungeKutta;
  /** Absent with equal subintervals. */
  control?: Control;
}

/** The tolerance of each component, beside the tandem value `w`. */
export const toleranceAt = ({ rtol, atol }: Control, w: Float64Array): Float64Array =>
  w.map((value) => Math.max(atol, rtol * Math.abs(value)));

/** The way to the next node of a subinterval: m Runge–Kutta steps, then a quadrature (Prentice 2008). */
export class NodeStepper implements Stepper {
  /** The start of the subinterval and its Runge–Kutta nodes so far, with the values that are carried on. */
  nodes: Point[];
  /** The value to carry on from the last attempt: the tandem method's, if there is one. */
  carried: Point;
  readonly last: Step;
  readonly tandem?: Step;
  readonly problem: Problem;
  private readonly settings: Settings;
  private ends: [Point, Point];
  /** Where the last attempt sampled f, if it was a quadrature. */
  private samples?: Point[];

  constructor(problem: Problem, settings: Settings, record = false) {
    this.problem = problem;
    this.settings = settings;
    this.carried = new Point(problem);
    this.nodes = [this.carried];
    this.ends = [this.carried, this.carried];
    this.last = makeStep(problem, settings.method, 'b', { record });
    this.tandem = settings.control && makeStep(problem, settings.control.tandem, 'b');
  }

  get latest(): Point {
    return this.nodes[this.nodes.length - 1];
  }

  get quadratureIsNext(): boolean {
    return this.nodes.length > this.settings.rule.stages;
  }

  /** The end that makes the latest node the last Gauss point. */
  get naturalEnd(): number {
    const { c } = this.settings.rule;
    return this.nodes[0].t + (this.latest.t - this.nodes[0].t) / c[c.length - 1];
  }

  /** `from` is the value shown, which only the interpolant needs. */
  take(from: Point, h: number, to: Point): number {
    const { problem, tandem, latest } = this;
    const { control } = this.settings;
    if (from.t === problem.t0) {
      // The loop has looked at the first slope already.
      latest.inheritSlope(from.slope());
      latest.reused = undefined;
    }
    this.ends = [from, to];
    this.carried = new Point(problem, to.t);
    this.samples = this.quadratureIsNext ? this.gaussPoints(to.t) : undefined;
    if (this.samples) this.sum(this.samples, this.carried);
    else this.last.take(latest, h, this.carried);
    copy(this.carried.y, to.y);
    if (!control || !tandem) return NaN;

    this.carried = new Point(problem, to.t);
    tandem.take(latest, h, this.carried);
    const w = this.carried.y;
    return largestRatio(
      to.y.map((value, i) => value - w[i]),
      toleranceAt(control, w),
    );
  }

  /** Goes on from the last attempt's end. A quadrature closes its subinterval. */
  advance(): void {
    this.nodes = this.quadratureIsNext ? [this.carried] : [...this.nodes, this.carried];
  }

  restore(trace: Trace, row: number): void {
    const place = readNumber(trace, 'place', row);
    const first = trace.nodeBefore(row) - place;
    this.nodes = Array.from({ length: place + 1 }, (_, i) => {
      const at = trace.rowOfNode(first + i);
      const y = this.tandem ? readSolution(trace, 'tandem', at) : trace.vector(at);
      return new Point(this.problem, trace.t(at), y);
    });
  }

  work(): number {
    return this.last.work + (this.tandem?.work ?? 0);
  }

  pieces(): Piece[] {
    const [from, to] = this.ends;
    return [hermitePiece(from, to.t - from.t, to)];
  }

  describe(): { passes: Pass[] } {
    if (!this.samples) return { passes: [{ ...this.last.describe(), result: this.ends[1].y.slice() }] };
    const [{ t, y }, to] = [this.nodes[0], this.ends[1]];
    const stages = this.samples.map((point) => ({ t: point.t, Y: point.y, k: point.slope() }));
    const { rule, method } = this.settings;
    const quadrature = tableauConstruction(rule, 'b');
    const pass = {
      ...quadrature,
      results: [{ ...quadrature.results[0], sentence: QUADRATURE }],
      summary: rule.name,
      // The view stays as the steps have it.
      crowded: tableauConstruction(method, 'b').crowded,
    };
    return { passes: [{ ...pass, t, h: to.t - t, y, stages, stagesGiven: true, result: to.y.slice() }] };
  }

  /** Equal subintervals step to the Gauss points. Controlled steps miss them, and are interpolated. */
  private gaussPoints(end: number): Point[] {
    const { rule, control } = this.settings;
    if (!control) return this.nodes.slice(1);
    const start = this.nodes[0].t;
    const P = hermiteThrough(this.nodes);
    return rule.c.map((c, j) => {
      if (j === rule.stages - 1 && end === this.naturalEnd) return this.latest;
      const t = start + c * (end - start);
      return new Point(this.problem, t, P(t));
    });
  }

  /** y + H Σ w_j f(t_j, v_j), from the start of the subinterval. */
  private sum(samples: Point[], to: Point): void {
    const [{ t, y }, { b }] = [this.nodes[0], this.settings.rule];
    for (let i = 0; i < y.length; i++)
      to.y[i] = y[i] + (to.t - t) * samples.reduce((sum, point, j) => sum + b[j] * point.slope()[i], 0);
  }
}
