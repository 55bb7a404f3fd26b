import { firstIndex } from '../../base/bisect.ts';
import type { Problem } from '../../expression/problem.ts';
import type { Watcher } from '../march.ts';
import { switchTimes } from '../events/switch-times.ts';
import type { TraceWriter } from '../trace/trace-writer.ts';

/** A stop: a time inside the interval that the mesh must hit. */
export interface Landing {
  t: number;
  /** What happens there, as a clause: "f changes its formula". */
  cause: string;
  /** Whether the steps on its two sides must each keep to their own formula for f. */
  jumps: boolean;
  /** The kind of its mark, if not "stop". */
  kind?: string;
}

type Interval = Pick<Problem, 't0' | 'tEnd'>;

/** With more switches than this, some may have been left out. */
export const MOST_SWITCHES = 4096;
const ROUNDINGS = 16;
const MOST_DIGITS = 15;

/** How far rounding may have moved a time near `t`. Near 0 that comes from sums such as t + 1. */
export const blurAt = (t: number, { t0, tEnd }: Interval): number =>
  ROUNDINGS * Number.EPSILON * Math.max(Math.abs(t), Math.min(1, Math.abs(tEnd - t0)));

/** The time that the user will have meant: 1, where bisection found 1.0000000000000002. */
function tidy(t: number, blur: number): number {
  const rounded = Array.from({ length: MOST_DIGITS }, (_, i) => Number(t.toPrecision(i + 1)));
  return [0, ...rounded].find((near) => Math.abs(near - t) <= blur / 4) ?? t;
}

/** The times at which f changes its formula whatever y does. */
export const switchLandings = (problem: Problem, jumps: boolean): Landing[] =>
  switchTimes(problem, MOST_SWITCHES).map((t) => ({
    t: tidy(t, blurAt(t, problem)),
    cause: 'f changes its formula',
    jumps,
  }));

/** Stops of any origin as one list: inside the interval, in the order met, and one for times that only rounding parts. */
export function joinLandings(interval: Interval, landings: Landing[]): Landing[] {
  const { t0, tEnd } = interval;
  const direction = Math.sign(tEnd - t0);
  const apart = (from: number, to: number) => direction * (to - from) > 2 * blurAt(to, interval);
  const joined: Landing[] = [];
  for (const landing of landings.toSorted((a, b) => direction * (a.t - b.t))) {
    if (!apart(t0, landing.t) || !apart(landing.t, tEnd)) continue;
    const last = joined.at(-1);
    if (!last || apart(last.t, landing.t)) joined.push(landing);
    else if (landing.jumps) joined[joined.length - 1] = landing;
  }
  return joined;
}

/** How many of the joined `landings` a run has reached by the time `t`. */
export function landingsReached(landings: Landing[], t: number, direction: number): number {
  return firstIndex((i) => direction * (landings[i].t - t) > 0, 0, landings.length);
}

export function watchLandings(landings: Landing[], trace: Pick<TraceWriter, 'mark'>): Watcher {
  let next = 0;
  return (_, { t }) => {
    if (t !== landings.at(next)?.t) return undefined;
    const { kind = 'stop', cause } = landings[next++];
    trace.mark({ kind, t, label: `Here ${cause}` });
    return undefined;
  };
}
