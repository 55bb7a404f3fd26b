import { bisect } from '../base/bisect.ts';
import type { Problem, ProblemEvent, ScalarField } from '../expression/problem.ts';
import type { Attempt } from './attempt.ts';
import type { Watcher } from './march.ts';
import { interpolantOf } from './piece.ts';
import type { Point } from './point.ts';
import type { Interpolant } from './step-detail.ts';
import type { TraceWriter } from './trace-writer.ts';

/** A zero belongs to the step that arrives at it, so it counts once, and not at all at the start. */
export const crosses = (before: number, after: number, direction: ProblemEvent['direction'] = 0): boolean =>
  (direction >= 0 && before < 0 && after >= 0) || (direction <= 0 && before > 0 && after <= 0);

/** The first time at which g, along the interpolant `u`, no longer has the sign that it had at `from`. */
export function locateCrossing(g: ScalarField, u: Interpolant, from: Point, end: number): number {
  const side = Math.sign(g(from.t, from.y));
  const y = from.y.slice();
  const crossed = (t: number) => {
    u(t, y);
    return side * g(t, y) <= 0;
  };
  return bisect(crossed, from.t, end)[1];
}

/** Marks the events of each step in the order of time. A terminal one pulls the step's end back to itself. */
export function watchEvents(
  { events, t0, y0 }: Problem,
  attempt: Attempt,
  trace: Pick<TraceWriter, 'mark'>,
): Watcher {
  const values = Float64Array.from(events, ({ g }) => g(t0, y0));

  function record(crossed: ProblemEvent[], from: Point, to: Point): ReturnType<Watcher> {
    const u = interpolantOf(attempt.pieces());
    const found = crossed
      .map(({ g, label, terminal }) => ({ label, terminal, t: locateCrossing(g, u, from, to.t) }))
      .sort((a, b) => Math.abs(a.t - from.t) - Math.abs(b.t - from.t));
    for (const { label, terminal, t } of found) {
      const y = to.y.slice();
      if (t !== to.t) u(t, y);
      trace.mark({ kind: 'event', t, y: [...y], label, ...(terminal && { stepEnd: to.t }) });
      if (!terminal) continue;
      to.moveTo(t);
      to.y.set(y);
      return { reason: 'event', t, label };
    }
    return undefined;
  }

  return (from, to) => {
    let crossed: ProblemEvent[] | undefined;
    for (let i = 0; i < events.length; i++) {
      const value = events[i].g(to.t, to.y);
      if (crosses(values[i], value, events[i].direction)) (crossed ??= []).push(events[i]);
      values[i] = value;
    }
    return crossed && record(crossed, from, to);
  };
}
