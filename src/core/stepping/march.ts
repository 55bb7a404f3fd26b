import type { Task } from '../base/task.ts';
import { allFinite } from '../linalg/vector.ts';
import type { Pace, Stride } from './control/pace.ts';
import { diagnose, whatHoldsBack } from './diagnose.ts';
import { eventFinder } from './events/events.ts';
import { Point } from './point.ts';
import type { Stepper } from './stepper.ts';
import type { Stop } from './stop.ts';
import type { TraceWriter } from './trace/trace-writer.ts';

/**
 * Sees each accepted step before it is written, and may mark it, fill extra columns or end the run.
 * If an event has `cut` the step short, `to` is the event, and the stepper still holds the whole step.
 */
export type Watcher = (from: Point, to: Point, cut: boolean) => Stop | undefined;

/** The point reached, and the storage for the next. */
export interface Ends {
  from: Point;
  to: Point;
}

/** A quicker way through ordinary attempts. It takes at most `most`, moves `ends` on, and says how many it took. */
export type Cruise = (ends: Ends, most: number) => number;

export interface Marcher {
  stepper: Stepper;
  pace: Pace;
  watchers?: Watcher[];
  cruise?: Cruise;
}

/** About a millisecond of arithmetic. */
const WORK_BETWEEN_PAUSES = 500_000;
/** What the loop itself costs for each attempt, in the same units. */
const ATTEMPT_OVERHEAD = 50;

/** The loop of every scheme: choose a stride, attempt it, judge it, look for events in it, write it down. */
export function* march(
  { stepper, pace, watchers = [], cruise }: Marcher,
  trace: Pick<TraceWriter, 'limitReached' | 'write' | 'mark'>,
): Task<Stop> {
  const { problem } = stepper;
  const { t0, tEnd } = problem;
  const stride: Stride = { h: NaN, end: NaN };
  const ends: Ends = { from: new Point(problem), to: new Point(problem) };
  let findEvents = eventFinder(stepper, ends.from);
  let work = 0;
  let controlled = false;

  function conclude(from: Point, to: Point, err: number): Stop | undefined {
    const events = findEvents?.(from, to);
    const last = events?.at(-1);
    const cut = last?.terminal || last?.reset ? last : undefined;
    const end = cut ? new Point(problem, cut.t, cut.y) : to;
    let stop: Stop | undefined = cut?.terminal ? { reason: 'event', t: cut.t, label: cut.label } : undefined;
    for (let i = 0; i < watchers.length; i++) {
      const wanted = watchers[i](from, end, cut !== undefined);
      stop ??= wanted;
    }
    events?.forEach(({ t, y, label }, i) =>
      trace.mark({ kind: 'event', t, y: [...y], label, ...(events[i] === cut && { stepEnd: to.t }) }),
    );
    stepper.accept?.(from, end);
    if (cut?.reset) {
      if ((stepper.accept || stepper.restore) && !stepper.restart)
        stop ??= { reason: 'scheme', t: end.t, message: `This scheme cannot restart after “${cut.label}”.` };
      cut.reset(end.t, end.y);
      end.moveTo(end.t);
      stepper.restart?.(end);
      findEvents = eventFinder(stepper, end);
    }
    trace.write(end.t, stride.h, err, true, end.y);
    ends.from = end;
    ends.to = from;
    return stop;
  }

  /** Kept outside the generator's own body, where engines optimise less well. */
  function tryOnce(): Stop | undefined {
    const { from, to } = ends;
    if (from.t === tEnd) return { reason: 'end', t: tEnd };
    const limit = trace.limitReached();
    if (limit) return controlled ? { ...limit, cause: whatHoldsBack(stepper, from, to.t - from.t) } : limit;
    if (!pace.choose(from, stride)) return diagnose('underflow', stepper, from, stride.h || 0);
    to.moveTo(stride.end);
    const err = stepper.take(from, stride.h, to);
    work += stepper.work() + ATTEMPT_OVERHEAD;
    controlled ||= !Number.isNaN(err);
    if (pace.accepts(err, stride))
      return allFinite(to.y) ? conclude(from, to, err) : diagnose('overflow', stepper, from, stride.h);
    trace.write(to.t, stride.h, err, false, to.y);
    return undefined;
  }

  if (t0 !== tEnd && !allFinite(ends.from.slope())) return { reason: 'not-finite-at-start', t: t0 };
  for (;;) {
    const stop = tryOnce();
    if (stop) return stop;
    if (cruise && !findEvents) {
      const each = stepper.work() + ATTEMPT_OVERHEAD;
      work += each * cruise(ends, Math.ceil((WORK_BETWEEN_PAUSES - work) / each));
    }
    if (work < WORK_BETWEEN_PAUSES) continue;
    work = 0;
    yield (ends.from.t - t0) / (tEnd - t0);
  }
}
