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
export function carefulPace(problem: Problem, stepper: TableauStepper, settings: CarefulSettings): Pace {
  const { maxStep, switchTimes } = settings;
  const direction = Math.sign(problem.tEnd - problem.t0);
  const mayJump = problem.switches.length + switchTimes.length > 0;
  const history: History = { errPrevious: 0, afterRejection: false };
  /** The times to land on, the next one last. */
  const stops = [problem.tEnd];
  let { from } = stepper.last;
  let wanted = FIRST_SHARE * maxStep;
  let [hops, aims] = [0, 0];
  let stall = { since: NaN, rejections: 0 };
  for (const t of direction > 0 ? switchTimes.toReversed() : switchTimes) stopAround(t);

  function choose(start: Point, stride: Stride): boolean {
    from = start;
    while (direction * (stops[stops.length - 1] - from.t) <= 0) stops.pop();
    const target = stops[stops.length - 1];
    const size = Math.max(Math.min(wanted, maxStep), (HOP - 1) * marginAt(from.t));
    stride.end = size >= Math.abs(target - from.t) ? target : from.t + direction * size;
    stride.h = stride.end - from.t;
    const window = STALL.window * Math.max(Math.abs(from.t), maxStep);
    if (!(Math.abs(from.t - stall.since) <= window)) stall = { since: from.t, rejections: 0 };
    return hops <= MOST_HOPS && HOP * HOP * marginAt(from.t) <= window;
  }

  function accepts(err: number, { h, end }: Stride): boolean {
    const isHop = Math.abs(h) <= HOP * marginAt(from.t);
    const passes = CONTROLLER.accepts(err);
    const path = passes && !isHop ? pathToSearch() : undefined;
    const aimed = path && (aimAtCrossing(path) || aimAtPulse(path));
    if ((aimed || !passes) && mayJump) stall.rejections++;
    if (aimed) return false;

    const next = Math.abs(h) * CONTROLLER.factor(err, history);
    const cut = end === stops[stops.length - 1];
    wanted = cut && (passes || isHop) ? Math.max(wanted, next) : next;
    history.afterRejection = !passes;
    if (!isHop) {
      if (passes) hops = 0;
      return passes;
    }
    aims = 0;
    if (!passes) hops++;
    return passes || (Number.isFinite(err) && mayJump);
  }

  /** The last attempt, if f has anything that it could have passed over. */
  function pathToSearch(): Path | undefined {
    if (problem.switches.length + problem.pulses.length === 0) return undefined;
    return { pieces: stepper.pieces(), n: from.y.length, from: from.t, to: stepper.last.to.t };
  }

  /** If the attempt crossed a switch, arranges to land before the first such crossing. */
  function aimAtCrossing(path: Path): boolean {
    const { to } = stepper.last;
    const times = problem.switches.flatMap((each) =>
      crossings(each, path, { ends: [each.g(from.t, from.y), each.g(to.t, to.y)], most: 1 }).map(
        ({ t }) => direction * t,
      ),
    );
    if (times.length === 0) return false;
    if (++aims > MOST_AIMS) {
      aims = 0;
      return false;
    }
    stopAround(direction * Math.min(...times));
    return true;
  }

  /** A step that ends on a pulse cannot miss it, and the error test does the rest. */
  function aimAtPulse(path: Path): boolean {
    const t = hiddenPulse(problem.pulses, path, RISE);
    const inside = t !== undefined && t !== path.from && t !== path.to;
    if (inside) stops.push(t);
    return inside;
  }

  function stopAround(t: number): void {
    const margin = direction * marginAt(t);
    for (const stop of [t + margin, t - margin])
      if (direction * (stops[stops.length - 1] - stop) > 0) stops.push(stop);
  }

  function marginAt(t: number): number {
    const widening = 2 ** (Math.max(0, stall.rejections - STALL.rejections) / STALL.perDoubling);
    return widening * settings.margin * Math.max(Math.abs(t), Number.EPSILON * maxStep);
  }

  return { choose, accepts };
}
