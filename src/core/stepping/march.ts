import type { Task } from '../base/task.ts';
import { allFinite } from '../linalg/vector.ts';
import type { Problem } from '../expression/problem.ts';
import type { Stepper } from './stepper.ts';
import { diagnose, whatHoldsBack } from './diagnose.ts';
import type { Pace, Stride } from './control/pace.ts';
import { Point } from './point.ts';
import type { Stop } from './stop.ts';
import type { TraceWriter } from './trace/trace-writer.ts';

/** Sees each accepted step before it is written. It may mark it, fill extra columns, move `to`, or end the run. */
export type Watcher = (from: Point, to: Point) => Stop | undefined;

/** The point reached, and the storage for the next. */
export interface Ends {
  from: Point;
  to: Point;
}

/** A quicker way through ordinary attempts. It takes at most `most`, moves `ends` on, and says how many it took. */
export type Cruise = (ends: Ends, most: number) => number;

export interface Marcher {
  attempt: Stepper;
  pace: Pace;
  watchers: Watcher[];
  cruise?: Cruise;
}

/** About a millisecond of arithmetic. */
const WORK_BETWEEN_PAUSES = 500_000;
/** What the loop itself costs for each attempt, in the same units. */
const ATTEMPT_OVERHEAD = 50;

const explained = (stop: Stop, attempt: Stepper, from: Point): Stop =>
  stop.reason === 'attempts' || stop.reason === 'memory'
    ? { ...stop, cause: whatHoldsBack(attempt, from, attempt.last.h) }
    : stop;

/** The loop of every scheme: choose a stride, attempt it, judge it, write it down. */
export function* march(
  problem: Problem,
  { attempt, pace, watchers, cruise }: Marcher,
  trace: Pick<TraceWriter, 'limitReached' | 'write'>,
): Task<Stop> {
  const { t0, tEnd } = problem;
  const stride: Stride = { h: NaN, end: NaN };
  const ends: Ends = { from: new Point(problem), to: new Point(problem) };
  let work = 0;
  let controlled = false;

  /** Kept outside the generator's own body, where engines optimise less well. */
  function tryOnce(): Stop | undefined {
    const { from, to } = ends;
    if (from.t === tEnd) return { reason: 'end', t: tEnd };
    let stop = trace.limitReached();
    if (stop) return controlled ? explained(stop, attempt, from) : stop;
    if (!pace.choose(from, stride)) return diagnose('underflow', attempt, from, stride.h || 0);
    to.moveTo(stride.end);
    const err = attempt.take(from, stride.h, to);
    work += attempt.work() + ATTEMPT_OVERHEAD;
    controlled ||= !Number.isNaN(err);
    const accepted = pace.accepts(err, stride);
    if (accepted && !allFinite(to.y)) return diagnose('overflow', attempt, from, stride.h);
    if (accepted) for (let i = 0; i < watchers.length && !stop; i++) stop = watchers[i](from, to);
    trace.write(to.t, stride.h, err, accepted, to.y);
    if (accepted) {
      ends.from = to;
      ends.to = from;
    }
    return stop;
  }

  if (t0 !== tEnd && !allFinite(ends.from.slope())) return { reason: 'not-finite-at-start', t: t0 };
  for (;;) {
    const stop = tryOnce();
    if (stop) return stop;
    if (cruise) {
      const each = attempt.work() + ATTEMPT_OVERHEAD;
      work += each * cruise(ends, Math.ceil((WORK_BETWEEN_PAUSES - work) / each));
    }
    if (work < WORK_BETWEEN_PAUSES) continue;
    work = 0;
    yield (ends.from.t - t0) / (tEnd - t0);
  }
}
