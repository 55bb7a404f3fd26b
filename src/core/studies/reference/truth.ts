import { maxDistance, maxNorm } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import { causeOf, isFailure, timeText, type Stop } from '../../stepping/stop.ts';
import type { ReferenceData } from './reference.ts';
import { evaluateSpline, pieceAt } from './spline.ts';
import { evenTimes } from '../../stepping/events/switch-times.ts';

/** The solution that runs are measured against. */
export interface Truth {
  kind: 'exact' | 'reference';
  /** NaN beyond where it reaches. */
  at: (t: number, out: Float64Array) => void;
  /** How far `at` may lie from the true solution, in the largest component. */
  uncertainty: (t: number) => number;
  /** It holds from t0 to here. That is before t0 if time runs backwards. */
  trustedUntil: number;
  /** Why it does not hold to the end, as a sentence. */
  doubt?: string;
  /** Times that resolve its features, for drawing. */
  mesh: Float64Array;
}

const EXACT_MESH_STEPS = 512;
/** The rounding of a formula of a few operations, and of the t that goes into it. */
const FORMULA_ROUNDING = 2 * Number.EPSILON;
/** Trust that is lost within this last share of the way is lost to whatever stopped the run. */
const LAST_STRETCH = 1e-3;

const blowsUp = (stop?: Stop): boolean => stop?.reason === 'underflow' && stop.blowUp;

/**
 * The exact solution if the problem has one, and otherwise the reference. Beside an exact solution,
 * `data` tells where it has features, and where it ends: a formula goes on past a pole or a terminal event.
 */
export function truthOf(problem: Problem, data?: ReferenceData): Truth {
  if (problem.exact) return exactTruth(problem, problem.exact, data);
  const { t0, y0 } = problem;
  const startOnly: Truth = {
    kind: 'reference',
    at: (t, out) => (t === t0 ? out.set(y0) : void out.fill(NaN)),
    uncertainty: (t) => (t === t0 ? 0 : NaN),
    trustedUntil: t0,
    doubt: data ? doubtOf(problem, data) : 'The reference solution has not been computed yet.',
    mesh: Float64Array.of(t0),
  };
  if (!data || data.h.length === 0) return startOnly;
  return {
    ...startOnly,
    at: (t, out) => evaluateSpline(data, t, out),
    uncertainty: (t) => data.uncertainty[pieceAt(data, t)] ?? NaN,
    trustedUntil: data.trustedUntil,
    mesh: data.times,
  };
}

function exactTruth(problem: Problem, exact: NonNullable<Problem['exact']>, data?: ReferenceData): Truth {
  const { t0, tEnd, y0, time } = problem;
  const stop = data?.stop;
  const ends = stop && (blowsUp(stop) || stop.reason === 'event');
  const end = ends ? stop.t : tEnd;
  const [y, nudged] = [y0.slice(), y0.slice()];
  const at: Truth['at'] = (t, out) =>
    ends && (t - end) * (tEnd - t0) > 0 ? void out.fill(NaN) : exact(t, out);
  return {
    kind: 'exact',
    at,
    uncertainty(t) {
      at(t, y);
      exact(t - FORMULA_ROUNDING * Math.abs(t) * Math.sign(tEnd - t0), nudged);
      return FORMULA_ROUNDING * maxNorm(y) + (maxDistance(y, nudged) || 0);
    },
    trustedUntil: end,
    doubt: blowsUp(stop)
      ? `The solution blows up near ${timeText(time.text, end, 4)}, and does not exist beyond.`
      : undefined,
    mesh: data && stop?.t === end ? data.times : evenTimes(problem, EXACT_MESH_STEPS),
  };
}

function doubtOf({ t0, time }: Problem, { trustedUntil, stop }: ReferenceData): string | undefined {
  const failed = isFailure(stop);
  if (Math.abs(stop.t - trustedUntil) > (stop.reason === 'end' ? 0 : LAST_STRETCH * Math.abs(stop.t - t0)))
    return `From ${timeText(time.text, trustedUntil, 3)} the reference solution is itself uncertain: two very accurate runs drift apart there, as they do when a problem is chaotic or unstable, and so magnifies rounding.`;
  return failed
    ? `The reference solution ends at ${timeText(time.text, stop.t, 4)}: ${whyItEnds(stop)}.`
    : undefined;
}

function whyItEnds(stop: Stop): string {
  switch (causeOf(stop)) {
    case 'attempts':
    case 'memory':
    case 'stiff':
      return 'going on at its accuracy would take too many steps';
    case 'pole':
      return 'f is singular there';
    case 'sticks':
      return 'the solution sticks to a jump of f, with the slopes on both sides leading back to it';
    case 'not-finite-at-start':
    case 'not-a-number':
      return 'f has no finite value beyond that point';
    case 'underflow':
      return blowsUp(stop) ? 'the solution blows up there' : 'f is singular there';
    case 'overflow':
      return 'it outgrows double precision';
    default:
      return 'no step from there succeeds';
  }
}
