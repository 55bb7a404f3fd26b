// Why a run cannot go on. Several causes share each symptom, so this looks at f just ahead of the last node.
import { allFinite, maxNorm } from '../linalg/vector.ts';
import type { Problem } from '../expression/problem.ts';
import type { Stepper } from './stepper.ts';
import { chordPath, crossings, linePath, type Path } from './events/crossings.ts';
import { eventTimes } from './events/events.ts';
import { jumpsAt, slopeOn, sticksAt } from './events/jumps.ts';
import type { Point } from './point.ts';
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

const slopeAt = (problem: Problem, t: number, y: Float64Array) => slopeOn(problem, linePath(t, y, 1), t);

/** The tangent at `from`, over the signed time `reach`. */
const tangent = (problem: Problem, { t, y }: Point, reach: number): Path =>
  linePath(t, y, reach, slopeAt(problem, t, y));

function nearby(problem: Problem, from: Point, h: number): Path {
  const interval = problem.tEnd - problem.t0;
  const share = Math.min(Math.max(NEARBY.steps * Math.abs(h / interval), NEARBY.least), NEARBY.most);
  return tangent(problem, from, share * interval);
}

/** A jump of f beside the node, and whether the solution sticks to it. */
function jumpBeside(problem: Problem, from: Point, h: number): 'jump' | 'sticks' | undefined {
  const ahead = nearby(problem, from, h);
  const path = { ...ahead, from: from.t - (ahead.to - from.t) / NEARBY.steps };
  for (const each of problem.switches.filter(({ mayJump }) => mayJump)) {
    const t = crossings(each, path, { most: 1 }).at(0)?.t;
    if (t !== undefined && jumpsAt(problem, path, t))
      return sticksAt(problem, each, path, t) ? 'sticks' : 'jump';
  }
  return undefined;
}

/** A terminal event on one of these paths. A tank that drains like √h cannot be stepped past h = 0. */
const eventOn = ({ events }: Problem, paths: Path[]) =>
  events.find((event) => event.terminal && paths.some((path) => eventTimes(event, path).length > 0));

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

  const reached = symptom === 'underflow' && eventOn(problem, [nearby(problem, from, h)]);
  if (reached) return { reason: 'event', t, label: reached.label, ahead: 'rounding' };
  const next =
    outOfDomain && eventOn(problem, [chordPath(t, from.y, t + h, failed.Y), tangent(problem, from, h)]);
  if (next) return { reason: 'event', t, label: next.label, ahead: 'a step' };
  if (outOfDomain) return { reason: 'not-a-number', t, infinite: !failed.k.some(Number.isNaN) };
  const jump = symptom === 'underflow' && !blowUp ? jumpBeside(problem, from, h) : undefined;
  if (jump) return { reason: jump, t };
  const stuck = newtonFailed(description);
  if (symptom === 'underflow')
    return stuck && !blowUp ? { reason: 'newton', t } : { reason: 'underflow', t, size, blowUp };
  if (!stuck || size >= HUGE) return { reason: 'overflow', t };
  return { reason: jumpBeside(problem, from, h) === 'sticks' ? 'sticks' : 'newton', t };
}

/** What keeps the steps of a controlled run as short as h, if it is not the accuracy that was asked for. */
export function whatHoldsBack(stepper: Stepper, from: Point, h: number): Hindrance | undefined {
  const { problem, last } = stepper;
  if (jumpBeside(problem, from, h) === 'sticks') return 'sticks';
  const radius = spectralRadius(problem)(from.t, from.y);
  const stiff = radius * maxNorm(from.y) > STIFFNESS_RATIO * maxNorm(slopeAt(problem, from.t, from.y));
  return last?.method.explicit !== false && stiff && Math.abs(h) * radius >= 1 ? 'stiff' : undefined;
}
