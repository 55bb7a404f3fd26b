import type { Problem } from '../../expression/problem.ts';
import type { TableauStepper } from '../../stepping/stepper.ts';
import { piController, type History } from '../../stepping/control/controller.ts';
import { crossings, hiddenPulse, type Path } from '../../stepping/events/crossings.ts';
import type { Pace, Stride } from '../../stepping/control/pace.ts';
import type { Point } from '../../stepping/point.ts';

/** A cautious exponent, since it serves both the explicit and the implicit method. */
const CONTROLLER = piController({ safety: 0.8, alpha: 1 / 8, beta: 0, facMin: 0.2, facMax: 6 });
/** The first attempt, as a share of the largest step. */
const FIRST_SHARE = 0.1;
/** A hop is this many margins long at most. */
const HOP = 4;
/** Hops in a row that fail the error test. More than this is no single jump: f chatters, or y blows up. */
const MOST_HOPS = 8;
/** Times that one crossing is aimed at. If rounding still hides it, the error test alone decides. */
const MOST_AIMS = 6;
/**
 * A slow component may need more than a hop to change by one rounding, and so never reach its switch.
 * When rejections pile up within this share of t, the margin doubles with every few, until it fills that window.
 */
const STALL = { window: 1e-9, rejections: 40, perDoubling: 4 };
/** A step sees a smooth pulse if one of its ends sees e^−RISE of it. */
const RISE = 2;

export interface CarefulSettings {
  maxStep: number;
  /** How close to a switch a step ends, relative to t. */
  margin: number;
  /** Known times of switches, in rising order. */
  switchTimes: number[];
}

/**
 * The step control of the reference solution. No ordinary step crosses a switch of f: it ends a few roundings
 * short, so that all its stages see one formula, and a hop too short to matter goes over. Nor does a step hold the
 * peak of a pulse that its ends do not see.
 */
export class CarefulPace implements Pace {
  private readonly problem: Problem;
  private readonly stepper: TableauStepper;
  private readonly settings: CarefulSettings;
  private readonly direction: number;
  private readonly mayJump: boolean;
  private readonly history: History = { errPrevious: 0, afterRejection: false };
  /** The times to land on, the next one last. */
  private readonly stops: number[] = [];
  private from: Point;
  private size: number;
  private hops = 0;
  private aims = 0;
  private stall = { since: NaN, rejections: 0 };

  constructor(problem: Problem, stepper: TableauStepper, settings: CarefulSettings) {
    this.problem = problem;
    this.stepper = stepper;
    this.settings = settings;
    this.direction = Math.sign(problem.tEnd - problem.t0);
    this.from = stepper.last.from;
    this.size = FIRST_SHARE * settings.maxStep;
    const { switchTimes } = settings;
    this.mayJump = problem.switches.length + switchTimes.length > 0;
    this.stops.push(problem.tEnd);
    for (const t of this.direction > 0 ? switchTimes.toReversed() : switchTimes) this.stopAround(t);
  }

  choose(from: Point, stride: Stride): boolean {
    const { stops, direction } = this;
    this.from = from;
    while (direction * (stops[stops.length - 1] - from.t) <= 0) stops.pop();
    const target = stops[stops.length - 1];
    const size = Math.max(Math.min(this.size, this.settings.maxStep), (HOP - 1) * this.marginAt(from.t));
    stride.end = size >= Math.abs(target - from.t) ? target : from.t + direction * size;
    stride.h = stride.end - from.t;
    const window = STALL.window * Math.max(Math.abs(from.t), this.settings.maxStep);
    if (!(Math.abs(from.t - this.stall.since) <= window)) this.stall = { since: from.t, rejections: 0 };
    return this.hops <= MOST_HOPS && HOP * HOP * this.marginAt(from.t) <= window;
  }

  accepts(err: number, { h, end }: Stride): boolean {
    const isHop = Math.abs(h) <= HOP * this.marginAt(this.from.t);
    const passes = CONTROLLER.accepts(err);
    const path = passes && !isHop ? this.pathToSearch() : undefined;
    const aimed = path && (this.aimAtCrossing(path) || this.aimAtPulse(path));
    if ((aimed || !passes) && this.mayJump) this.stall.rejections++;
    if (aimed) return false;

    const next = Math.abs(h) * CONTROLLER.factor(err, this.history);
    const cut = end === this.stops[this.stops.length - 1];
    this.size = cut && (passes || isHop) ? Math.max(this.size, next) : next;
    this.history.afterRejection = !passes;
    if (!isHop) {
      if (passes) this.hops = 0;
      return passes;
    }
    this.aims = 0;
    if (!passes) this.hops++;
    return passes || (Number.isFinite(err) && this.mayJump);
  }

  /** The last attempt, if f has anything that it could have passed over. */
  private pathToSearch(): Path | undefined {
    const { from, stepper, problem } = this;
    if (problem.switches.length + problem.pulses.length === 0) return undefined;
    return { pieces: stepper.pieces(), n: from.y.length, from: from.t, to: stepper.last.to.t };
  }

  /** If the attempt crossed a switch, arranges to land before the first such crossing. */
  private aimAtCrossing(path: Path): boolean {
    const { from, direction } = this;
    const { to } = this.stepper.last;
    const times = this.problem.switches.flatMap((each) =>
      crossings(each, path, { ends: [each.g(from.t, from.y), each.g(to.t, to.y)], most: 1 }).map(
        ({ t }) => direction * t,
      ),
    );
    if (times.length === 0) return false;
    if (++this.aims > MOST_AIMS) {
      this.aims = 0;
      return false;
    }
    this.stopAround(direction * Math.min(...times));
    return true;
  }

  /** A step that ends on a pulse cannot miss it, and the error test does the rest. */
  private aimAtPulse(path: Path): boolean {
    const t = hiddenPulse(this.problem.pulses, path, RISE);
    const inside = t !== undefined && t !== path.from && t !== path.to;
    if (inside) this.stops.push(t);
    return inside;
  }

  private stopAround(t: number): void {
    const { stops, direction } = this;
    const margin = direction * this.marginAt(t);
    for (const stop of [t + margin, t - margin])
      if (direction * (stops[stops.length - 1] - stop) > 0) stops.push(stop);
  }

  private marginAt(t: number): number {
    const widening = 2 ** (Math.max(0, this.stall.rejections - STALL.rejections) / STALL.perDoubling);
    return widening * this.settings.margin * Math.max(Math.abs(t), Number.EPSILON * this.settings.maxStep);
  }
}
