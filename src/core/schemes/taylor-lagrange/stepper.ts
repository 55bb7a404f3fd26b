import type { Problem } from '../../expression/problem.ts';
import type { Stepper } from '../../stepping/stepper.ts';
import { ExplicitStep } from '../../stepping/explicit-step.ts';
import { hermitePiece, type Piece } from '../../stepping/dense/piece.ts';
import type { Point } from '../../stepping/point.ts';
import type { Pass } from '../../stepping/step-detail.ts';
import type { Step } from '../../stepping/step.ts';
import { magnitude, remainderOf, type Remainder } from './remainder.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import type { Settings } from './settings.ts';
import { CUT, firstState, readState, PHASE, type State } from './state.ts';

const SAFETY = 0.85;
/** The estimate for μ is per unit step and of order 3, so it shrinks like h³. */
const ESTIMATE_ORDER = 3;
/** These two are not in the paper's text. They were recovered from its tables. */
const QUENCH_SHARE = 0.95;
const GROWTH = 1.2;
/** A step this much shorter than the time since the origin means that μ has met a singularity. */
const COLLAPSE = 1e-6;
/** A step that leaves a flat stretch of f is cut by this until its error is small. */
const FLAT_CUT = 0.25;

/** What became of an attempt. */
export interface Outcome {
  kind: 'start' | 'plain' | 'euler' | 'quench' | 'cut' | 'singular' | 'estimate-too-large';
  /** The state to go on from. After trouble, it holds the numbers that showed the trouble. */
  next: State;
  /** The local estimate over the level at which it shortens the step. */
  err: number;
  /** Euler's result, its estimated global error, and the level at which that is quenched. */
  euler?: { y: number; error: number; limit: number };
}

/** One attempt of Euler's method under global control (Prentice 2023), from `state`. */
export class TaylorStepper implements Stepper {
  state: State;
  outcome: Outcome;
  readonly problem: Problem;
  readonly last: Step;
  readonly remainder: Remainder;
  private readonly settings: Settings;

  constructor(problem: Problem, settings: Settings) {
    this.problem = problem;
    this.state = firstState(problem);
    this.outcome = { kind: 'start', next: this.state, err: NaN };
    this.last = new ExplicitStep(problem, settings.euler, 'b');
    this.remainder = remainderOf(problem, settings.muMethod);
    this.settings = settings;
  }

  take(from: Point, h: number, to: Point): number {
    const { phase } = this.state;
    this.last.take(from, h, to);
    if (phase === PHASE.start) this.outcome = this.start(h, to);
    else if (phase === PHASE.plain) this.outcome = this.plain(from, h, to);
    else this.outcome = this.step(from, h, to);
    return this.outcome.err;
  }

  restore(trace: Trace, row: number): void {
    this.state = { ...readState(this.problem, trace, row - 1), cut: CUT.none };
  }

  work(): number {
    return this.remainder.work;
  }

  pieces(): Piece[] {
    const { from, h, to } = this.last;
    return [hermitePiece(from, h, to)];
  }

  describe(): { passes: Pass[] } {
    return { passes: [this.last.describe()] };
  }

  private start(d: number, to: Point): Outcome {
    const { f, fy, start } = this.remainder;
    const { originY } = this.state;
    const { y, mu } = start(originY, d);
    const side = f(originY) === 0 ? 0 : Math.sign(fy(mu));
    // Without quenching, a reboot must not mend Euler's value either.
    if (this.settings.quench || this.state.originT === this.last.problem.t0) to.y[0] = y;
    const next: State = {
      ...this.state,
      phase: side === 0 ? PHASE.plain : PHASE.step,
      mu,
      muV: mu,
      side,
      size: this.settings.maxStep,
      taylorValue: y,
      taylorError: NaN,
      errorEstimate: to.y[0] - y,
    };
    return { kind: Number.isFinite(y + side) ? 'start' : 'singular', next, err: NaN };
  }

  /** Euler's method is exact while the slope stays the same. Where it changes, the control starts up again. */
  private plain(from: Point, h: number, to: Point): Outcome {
    const [y] = to.y;
    const change = Math.abs(to.slope()[0] - from.slope()[0]);
    const err = (Math.abs(h) * change) / (this.settings.localTolerance * magnitude(y));
    if (!(err <= 1)) return { kind: 'cut', next: { ...this.state, size: FLAT_CUT * Math.abs(h) }, err };
    const next = { ...this.state, mu: NaN, taylorValue: y, size: GROWTH * Math.abs(h) };
    const wakes = change > 0 && { phase: PHASE.start, originT: to.t, originY: y };
    return { kind: 'plain', next: { ...next, ...wakes }, err };
  }

  private step(from: Point, h: number, to: Point): Outcome {
    const { state, settings } = this;
    const { f, fy, fyy, step } = this.remainder;
    const s = from.t - state.originT;
    const T = s + h;
    const { L, H, V } = step(state.originY, s, h, state.mu, state.muV);
    const yT = state.originY + f(H) * T;
    const fyH = fy(H);

    const primary = settings.localTolerance * magnitude(H);
    const secondary = (settings.localTolerance * magnitude(yT)) / Math.abs(fyH * T);
    const err = Math.abs((H - L) / h) / Math.min(primary, secondary) / SAFETY ** ESTIMATE_ORDER;
    if (state.phase === PHASE.step && err > 1 && err < Infinity) {
      const size = Math.abs(h) * err ** (-1 / ESTIMATE_ORDER);
      const cut = secondary < primary ? CUT.secondary : CUT.primary;
      return { kind: 'cut', next: { ...state, phase: PHASE.retry, size, cut }, err };
    }

    const D = V - L;
    const taylorError = Math.abs(T * (fyy(H) * D * D - 2 * fyH * D)) / (2 * magnitude(yT));
    const [y] = to.y;
    const limit = QUENCH_SHARE * settings.tolerance - taylorError;
    const euler = { y, error: Math.abs(yT - y) / magnitude(yT), limit };
    const size = Math.min(GROWTH * Math.abs(h), settings.maxStep);
    const next = { ...state, phase: PHASE.step, mu: H, muV: V, size, taylorValue: yT, taylorError };

    const collapsed = h / s < COLLAPSE && to.t !== this.last.problem.tEnd;
    if (!Number.isFinite(taylorError + y + yT) || Math.sign(fyH) !== state.side || collapsed)
      return { kind: 'singular', next, err };
    if (taylorError > (settings.reboots ? settings.rebootTolerance : settings.tolerance))
      return { kind: 'estimate-too-large', next, err };

    const quenched = settings.quench && euler.error > limit;
    if (quenched) {
      to.moveTo(to.t);
      to.y[0] = yT;
    }
    // Our addition: the second term, the Taylor value's error to first order, is all that a quench leaves.
    next.errorEstimate = to.y[0] - yT + T * fyH * (H - V);
    return { kind: quenched ? 'quench' : 'euler', next, err, euler };
  }
}
