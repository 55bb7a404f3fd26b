import type { Task } from '../base/task.ts';
import { allFinite } from '../base/vector.ts';
import type { Problem } from '../expression/problem.ts';
import type { Attempt } from './attempt.ts';
import { diagnose } from './diagnose.ts';
import type { Pace, Stride } from './pace.ts';
import { Point } from './point.ts';
import type { Stop } from './stop.ts';
import type { TraceWriter } from './trace-writer.ts';

/** Sees each accepted step before it is written. It may mark it, fill extra columns, move `to`, or end the run. */
export type Watcher = (from: Point, to: Point) => Stop | undefined;

export interface Marcher {
  attempt: Attempt;
  pace: Pace;
  watchers: Watcher[];
}

/** About a millisecond of arithmetic. */
const WORK_BETWEEN_PAUSES = 500_000;
/** What the loop itself costs for each attempt, in the same units. */
const ATTEMPT_OVERHEAD = 50;

/** The loop of every scheme: choose a stride, attempt it, judge it, write it down. */
export function* march(
  problem: Problem,
  { attempt, pace, watchers }: Marcher,
  trace: Pick<TraceWriter, 'limitReached' | 'write'>,
): Task<Stop> {
  const { t0, tEnd } = problem;
  const stride: Stride = { h: NaN, end: NaN };
  let from = new Point(problem);
  let to = new Point(problem);
  let work = 0;

  /** Kept outside the generator's own body, where engines optimise less well. */
  function tryOnce(): Stop | undefined {
    if (from.t === tEnd) return { reason: 'end', t: tEnd };
    let stop = trace.limitReached();
    if (stop) return stop;
    if (!pace.choose(from, stride)) return diagnose('underflow', attempt, from);
    to.moveTo(stride.end);
    const err = attempt.take(from, stride.h, to);
    work += attempt.work() + ATTEMPT_OVERHEAD;
    const accepted = pace.accepts(err, stride);
    if (accepted && !allFinite(to.y)) return diagnose('overflow', attempt, from);
    if (accepted) for (let i = 0; i < watchers.length && !stop; i++) stop = watchers[i](from, to);
    trace.write(to.t, stride.h, err, accepted, to.y);
    if (accepted) {
      const spare = from;
      from = to;
      to = spare;
    }
    return stop;
  }

  if (t0 !== tEnd && !allFinite(from.slope())) return { reason: 'not-finite-at-start', t: t0 };
  for (;;) {
    const stop = tryOnce();
    if (stop) return stop;
    if (work < WORK_BETWEEN_PAUSES) continue;
    work = 0;
    yield (from.t - t0) / (tEnd - t0);
  }
}
