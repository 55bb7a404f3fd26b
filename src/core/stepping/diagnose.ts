// Why a run cannot go on. Several causes share each symptom, so this looks at f just ahead of the last node.
import { allFinite, maxNorm } from '../linalg/vector.ts';
import type { Problem, ProblemEvent, Surface } from '../expression/problem.ts';
import type { Stepper } from './stepper.ts';
import { crossings, linePath, pointOn, type Path } from './events/crossings.ts';
import { eventTimes } from './events/events.ts';
import { jumpsAt, slopeOn, sticksAt } from './events/jumps.ts';
import { Point } from './point.ts';
import { spectralRadius, STIFFNESS_RATIO } from './spectral-radius.ts';
import { newtonFailed, stagesOf } from './step-detail.ts';
import type { Hindrance, Stop } from './stop.ts';

/** Beyond this a few products overflow, so a failure of f says nothing about its domain. */
const HUGE = 1e50;
/** From here on the sums inside a step overflow, however short it is. */
const NEAR_OVERFLOW = 1e300;
/** A blow-up has grown by this factor since the start, and at its present slope would double in this share of the time. */
const BLOW_UP = { growth: 1e4, doublingTime: 1e-6 };
/** What holds a run up lies within so many of its last steps, and between these shares of the interval. */
const NEARBY = { steps: 1000, least: 1e-10, most: 1e-2 };
/** The edge is sought over so many steps, or this share of the interval, in strides that are these shares of that. */
const CREEP = { steps: 2.5, leastShare: 0.05, longest: 0.01, stalled: 1e-12, tries: 1000 };

const slopeAt = (problem: Problem, t: number, y: Float64Array) => slopeOn(problem, linePath(t, y, 1), t);

/** The tangent at `from`, over the signed time `reach`. */
const tangent = (problem: Problem, { t, y }: Point, reach: number): Path =>
  linePath(t, y, reach, slopeAt(problem, t, y));

function nearby(problem: Problem, from: Point, h: number): Path {
  const interval = problem.tEnd - problem.t0;
  const share = Math.min(Math.max(NEARBY.steps * Math.abs(h / interval), NEARBY.least), NEARBY.most);
  return tangent(problem, from, share * interval);
}

/** A pole or a jump of f on a tangent, or just behind its start, and whether the solution sticks to the jump. */
function obstacleOn(problem: Problem, ahead: Path): 'pole' | 'jump' | 'sticks' | undefined {
  const path = { ...ahead, from: ahead.from - (ahead.to - ahead.from) / NEARBY.steps };
  const jumpOf = (surface: Surface) => {
    const t = crossings(surface, path, { most: 1 }).at(0)?.t;
    return t !== undefined && jumpsAt(problem, path, t) ? t : undefined;
  };
  if (problem.poles.some((pole) => jumpOf(pole) !== undefined)) return 'pole';
  for (const each of problem.switches.filter(({ mayJump }) => mayJump)) {
    const t = jumpOf(each);
    if (t !== undefined) return sticksAt(problem, each, path, t) ? 'sticks' : 'jump';
  }
  return undefined;
}

const eventOn = ({ events }: Problem, path: Path) =>
  events.find((event) => event.terminal && eventTimes(event, path).length > 0);

/**
 * A terminal event at the very edge of f's domain, as h = 0 is for a tank that drains like √h. A long step may leave
 * the domain where the solution never does, so this creeps on with Euler's method, and sees whether that stalls too.
 */
function eventAtEdge(problem: Problem, from: Point, h: number): ProblemEvent | undefined {
  const interval = problem.tEnd - problem.t0;
  const reach = Math.max(CREEP.steps * Math.abs(h / interval), CREEP.leastShare) * interval;
  let [point, share] = [from, CREEP.longest];
  for (let tries = 0; tries < CREEP.tries && (point.t - from.t) / reach < 1; tries++) {
    if (share < CREEP.stalled) return eventOn(problem, nearby(problem, point, share * reach));
    const t = point.t + share * reach;
    const y = pointOn(tangent(problem, point, share * reach), t);
    const isInside = allFinite(slopeAt(problem, t, y));
    if (isInside) point = new Point(problem, t, y);
    share = isInside ? Math.min(2 * share, CREEP.longest) : share / 4;
  }
  return undefined;
}

function blowsUp(problem: Problem, { t, y }: Point): boolean {
  const steepness = maxNorm(slopeAt(problem, t, y)) * Math.abs(t - problem.t0);
  const size = maxNorm(y);
  return size > BLOW_UP.growth * (maxNorm(problem.y0) || 1) && !(size > BLOW_UP.doublingTime * steepness);
}

/** Why a run cannot leave `from`, going by the symptom and by the stages of its last attempt, of length h. */
export function diagnose(symptom: 'underflow' | 'overflow', stepper: Stepper, from: Point, h: number): Stop {
  const { t } = from;
  const { problem } = stepper;
  const size = maxNorm(from.y);
  if (size > NEAR_OVERFLOW) return { reason: 'overflow', t };
  const description = stepper.describe();
  const failed = stagesOf(description).find(({ k }) => !allFinite(k));
  const outOfDomain = failed && maxNorm(failed.Y) < Math.max(HUGE, 2 * maxNorm(problem.y0));
  const blowUp = blowsUp(problem, from);

  const ahead = symptom === 'underflow' ? nearby(problem, from, h) : tangent(problem, from, h);
  const reached = symptom === 'underflow' && eventOn(problem, ahead);
  if (reached) return { reason: 'event', t, label: reached.label, ahead: 'rounding' };
  const next = outOfDomain && eventAtEdge(problem, from, h);
  if (next) return { reason: 'event', t, label: next.label, ahead: 'a step' };
  if (outOfDomain) return { reason: 'not-a-number', t, infinite: !failed.k.some(Number.isNaN) };
  const stuck = newtonFailed(description);
  if (symptom === 'overflow' && (!stuck || size >= HUGE)) return { reason: 'overflow', t };
  const obstacle = blowUp ? undefined : obstacleOn(problem, ahead);
  if (obstacle && (symptom === 'underflow' || obstacle !== 'jump')) return { reason: obstacle, t };
  return symptom === 'overflow' || (stuck && !blowUp)
    ? { reason: 'newton', t }
    : { reason: 'underflow', t, size, blowUp };
}

/** What keeps the steps of a controlled run as short as h, if it is not the accuracy that was asked for. */
export function whatHoldsBack(stepper: Stepper, from: Point, h: number): Hindrance | undefined {
  const { problem, last } = stepper;
  const obstacle = obstacleOn(problem, nearby(problem, from, h));
  if (obstacle && obstacle !== 'jump') return obstacle;
  const radius = spectralRadius(problem)(from.t, from.y);
  const stiff = radius * maxNorm(from.y) > STIFFNESS_RATIO * maxNorm(slopeAt(problem, from.t, from.y));
  return last?.method.explicit !== false && stiff && Math.abs(h) * radius >= 1 ? 'stiff' : undefined;
}
