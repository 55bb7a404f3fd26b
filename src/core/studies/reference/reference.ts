import { asPart, type Task } from '../../base/task.ts';
import { maxDistance, maxNorm, slices } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import { breakpoints } from '../../stepping/delays/breakpoints.ts';
import { spectralRadius } from '../../stepping/spectral-radius.ts';
import type { Stop } from '../../stepping/stop.ts';
import { carefulRun } from './careful-run.ts';
import type { ReferenceMethods } from './reference-stepper.ts';
import { evaluateSpline, type Spline } from './spline.ts';
import { evenTimes, switchTimes } from '../../stepping/events/switch-times.ts';

export type { ReferenceMethods };

/** A computed stand-in for the exact solution. Plain data: it crosses from the worker to the page. */
export interface ReferenceData extends Spline {
  /** For each piece, how far it may lie from the true solution, in the largest component. */
  uncertainty: Float64Array;
  /** From here on the uncertainty is large enough to see in a plot. */
  trustedUntil: number;
  stop: Stop;
}

/** How hard to try. */
export interface Effort {
  /** The interval is cut into at least this many steps, so that a brief feature is met. */
  leastSteps: number;
  /** The points at which f is looked at beforehand, for the size of a solution that starts at 0. */
  samples: number;
  /** Limits for each run, on its attempts and its arithmetic operations. */
  attempts: number;
  work: number;
}

const FULL_EFFORT: Effort = { leastSteps: 256, samples: 4096, attempts: 50_000, work: 5e8 };
const RTOL = { best: 1e-14, fallback: 1e-10 };
const MARGIN = 4 * Number.EPSILON;
/** A piece this short, relative to t, is a hop over a switch. One rounding of t is a part in HOP_SPAN of it. */
const HOP = 4 * MARGIN;
const HOP_SPAN = 4;
/** The second run is coarser in every respect, so that it shares none of the first one's errors. */
const COARSER = { rtol: 8, maxStep: Math.SQRT2, margin: 4 };
/** Steps of this share of a delay stay shorter than it in the coarser run too. */
const SHARE_OF_DELAY = 0.7;
/** What is negligible beside y0, or, if that is 0, beside what f could add over the interval. */
const NEGLIGIBLE = { ofStart: 1e-10, ofGrowth: 1e-4, always: 1e-280 };
/** The two runs may cross by chance, so a piece takes the largest gap among this many neighbours on each side. */
const NEIGHBOURS = 4;
const SAFETY = 2;
/** A step up to it, and a hop. */
const ATTEMPTS_PER_SWITCH = 2;
/** An uncertainty beyond this share of the solution's size can be seen. */
const VISIBLE = 1e-3;
const PIECES_BETWEEN_PAUSES = 1024;

/** Solves the problem at close to full precision or, if that is too much work, at a looser tolerance. */
export function* computeReference(
  problem: Problem,
  methods: ReferenceMethods,
  effort = FULL_EFFORT,
): Task<ReferenceData> {
  const best = yield* asPart(solveTwice(problem, methods, effort, RTOL.best), 0, 0.8);
  // If the two runs parted before the work ran out, a looser tolerance would only part them sooner.
  const parted = Math.abs(best.trustedUntil - problem.t0) < Math.abs(best.stop.t - problem.t0) / 2;
  if (best.stop.reason !== 'attempts' || parted) return best;
  return yield* asPart(solveTwice(problem, methods, effort, RTOL.fallback), 0.8, 1);
}

/** The gap between a fine and a coarser run tells how far to trust the fine one. */
function* solveTwice(
  problem: Problem,
  methods: ReferenceMethods,
  effort: Effort,
  rtol: number,
): Task<ReferenceData> {
  const shortestDelay = problem.delays?.lags[0] ?? Infinity;
  // Finding the method's order takes longer than most solutions do.
  const kinks = problem.delays ? breakpoints(problem, methods.explicit.order).map(({ t }) => t) : [];
  const fine = {
    ...effort,
    rtol: Math.max(rtol, timeNoise(problem)),
    negligible: negligibleSize(problem, effort.samples),
    maxStep: Math.min(
      Math.abs(problem.tEnd - problem.t0) / effort.leastSteps,
      SHARE_OF_DELAY * shortestDelay,
    ),
    margin: MARGIN,
    switchTimes: [...switchTimes(problem, effort.attempts / ATTEMPTS_PER_SWITCH), ...kinks].sort(
      (a, b) => a - b,
    ),
  };
  const coarse = {
    ...fine,
    rtol: fine.rtol * COARSER.rtol,
    maxStep: fine.maxStep * COARSER.maxStep,
    margin: fine.margin * COARSER.margin,
    jostled: true,
  };
  const { spline, stop } = yield* asPart(carefulRun(problem, methods, fine), 0, 0.5);
  const check = yield* asPart(
    carefulRun({ ...problem, tEnd: stop.t, events: [] }, methods, coarse),
    0.5,
    0.9,
  );
  const doubts = yield* asPart(compare(spline, check.spline, problem.y0.length, fine.negligible), 0.9, 1);
  return { ...spline, ...doubts, stop };
}

/** Far from t = 0 the stage times are coarsely rounded, and no tolerance below that noise can be met. */
function timeNoise({ t0, tEnd, autonomous }: Problem): number {
  return autonomous || t0 === tEnd ? 0 : (10 * Number.EPSILON * Math.abs(t0)) / Math.abs(tEnd - t0);
}

function negligibleSize(problem: Problem, samples: number): number {
  const { f, t0, tEnd, y0 } = problem;
  if (maxNorm(y0) > 0) return Math.max(NEGLIGIBLE.ofStart * maxNorm(y0), NEGLIGIBLE.always);
  const slope = y0.slice();
  let steepest = 0;
  for (const t of evenTimes(problem, samples)) {
    f(t, y0, slope);
    if (maxNorm(slope) < Infinity) steepest = Math.max(steepest, maxNorm(slope));
  }
  // A stiff problem follows a steep slope only for a time of 1/|λ|.
  const duration = Math.min(Math.abs(tEnd - t0), 1 / spectralRadius(problem)(t0, y0));
  return Math.max(NEGLIGIBLE.ofGrowth * steepest * duration, NEGLIGIBLE.always);
}

function* compare(
  fine: Spline,
  coarse: Spline,
  n: number,
  negligible: number,
): Task<Pick<ReferenceData, 'uncertainty' | 'trustedUntil'>> {
  const { times } = fine;
  const count = fine.h.length;
  const [u, v] = [new Float64Array(n), new Float64Array(n)];
  const [gaps, sizes, hops] = slices(new Float64Array(3 * count), 3, count);
  for (let j = 0; j < count; j++) {
    for (const t of [(times[j] + times[j + 1]) / 2, times[j + 1]]) {
      evaluateSpline(fine, t, u);
      evaluateSpline(coarse, t, v);
      const gap = maxDistance(u, v);
      gaps[j] = Number.isNaN(gap) ? Infinity : Math.max(gaps[j], gap);
      sizes[j] = Math.max(sizes[j], maxNorm(u));
    }
    if (Math.abs(fine.h[j]) <= HOP * Math.abs(times[j])) {
      evaluateSpline(fine, times[j], v);
      hops[j] = maxDistance(u, v);
    }
    if ((j + 1) % PIECES_BETWEEN_PAUSES === 0) yield j / count;
  }

  const uncertainty = new Float64Array(count);
  let [peak, lost, hopped] = [negligible, count, 0];
  for (let j = 0; j < count; j++) {
    const size = largestNear(sizes, j);
    // Roundings add up like a random walk. So do the hops: t cannot place a switch any more finely.
    hopped = Math.hypot(hopped, hops[j]);
    uncertainty[j] =
      SAFETY * largestNear(gaps, j) + Number.EPSILON * size * Math.sqrt(j + 1) + hopped / HOP_SPAN;
    peak = Math.max(peak, size);
    // Once the runs have parted, their meeting again means nothing.
    if (j > lost) uncertainty[j] = Math.max(uncertainty[j], uncertainty[j - 1]);
    else if (!(uncertainty[j] <= VISIBLE * peak)) lost = j;
  }
  return { uncertainty, trustedUntil: times[lost] };
}

function largestNear(values: Float64Array, j: number): number {
  const last = Math.min(j + NEIGHBOURS, values.length - 1);
  let largest = 0;
  for (let i = Math.max(0, j - NEIGHBOURS); i <= last; i++) largest = Math.max(largest, values[i]);
  return largest;
}
