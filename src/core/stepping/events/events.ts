import { allFinite } from '../../linalg/vector.ts';
import { ANYTHING, holdsZero, hull } from '../../expression/code/enclosure.ts';
import { uncounted, withoutCounting } from '../../expression/code/field-source.ts';
import type { Problem, ProblemEvent, Range } from '../../expression/problem.ts';
import type { Stepper } from '../stepper.ts';
import { chordPath, crosses, crossings, pointOn, type Path } from './crossings.ts';
import { changeAlongF } from './jumps.ts';
import type { Point } from '../point.ts';

/** A cubic leaves its chord by at most a quarter of h times the gap between their slopes. This is twice that. */
const BULGE = 0.5;

/** The times at which `event` happens along a path. A pole is no zero, though the sign changes there. */
export const eventTimes = (event: ProblemEvent, path: Path, ends?: [number, number]): number[] =>
  crossings(event, path, { ends })
    .filter(({ direction, pole }) => (!pole || event.inequality) && direction * event.direction >= 0)
    .map(({ t }) => t);

/**
 * Whether the curve crosses where the equation itself would not, as when y decays to 0 and the interpolant dips below.
 * f then moves g by less than this share of what the curve does.
 */
const DIP = { share: 0.1, span: 1e-6 };

function onlyDips(problem: Problem, event: ProblemEvent, path: Path, t: number): boolean {
  const little = DIP.span * (path.to - path.from);
  const g = (time: number) => event.g(time, pointOn(path, time));
  const alongF = changeAlongF(problem, event, path, t - little, 2 * little);
  return Math.abs(alongF) < DIP.share * Math.abs(g(t + little) - g(t - little));
}

export interface Occurrence extends ProblemEvent {
  t: number;
  y: Float64Array;
}

/**
 * Makes a function that gives the events of each accepted step from `start` on, in the order of time.
 * It goes as far as the first that ends or restarts the run. Undefined for a problem without events.
 */
export function eventFinder(stepper: Stepper, start: Point) {
  const { problem } = stepper;
  const { events } = problem;
  if (events.length === 0) return undefined;
  const f = uncounted(problem);
  let [startSlope, endSlope] = [start.y.slice(), start.y.slice()];
  f(start.t, start.y, endSlope);
  let values = events.map(({ g }) => g(start.t, start.y));

  /** An interpolant may cost evaluations, so it is made only if an event comes near this box around the step. */
  function boxAround(from: Point, to: Point, i: number): Range {
    const [h, rise] = [to.t - from.t, to.y[i] - from.y[i]];
    const bulge = BULGE * Math.max(Math.abs(h * startSlope[i] - rise), Math.abs(h * endSlope[i] - rise));
    const [low, high] = hull(from.y[i], to.y[i]);
    return Number.isFinite(bulge) ? [low - bulge, high + bulge] : ANYTHING;
  }

  return (from: Point, to: Point): Occurrence[] => {
    [startSlope, endSlope] = [endSlope, startSlope];
    f(to.t, to.y, endSlope);
    const before = values;
    values = events.map(({ g }) => g(to.t, to.y));
    const crossed = events.some(
      ({ direction }, i) => crosses(before[i], values[i]) && direction * before[i] <= 0,
    );
    const isNear = ({ bounds }: ProblemEvent) =>
      holdsZero(bounds(hull(from.t, to.t), (i) => boxAround(from, to, i)));
    if (!crossed && !events.some(isNear)) return [];

    // As in scipy, dense output is paid for where the ends of a step show a crossing. A cubic's slopes serve the next step.
    const { last } = stepper;
    const onlyLooks = !crossed && last?.weights === 'b' && (last.method.dense?.extraC.length ?? 0) > 0;
    const pieces = onlyLooks ? withoutCounting(problem, () => stepper.pieces()) : stepper.pieces();
    // Dense output may need f beyond an event, where it has no value.
    const path = pieces.every(({ coefficients }) => allFinite(coefficients))
      ? { pieces, n: from.y.length, from: from.t, to: to.t }
      : chordPath(from.t, from.y, to.t, to.y);
    const found = events
      .flatMap((event, i) =>
        eventTimes(event, path, [before[i], values[i]])
          .filter((t) => crosses(before[i], values[i]) || !onlyDips(problem, event, path, t))
          .map((t) => ({ ...event, t })),
      )
      .sort((a, b) => Math.abs(a.t - from.t) - Math.abs(b.t - from.t));
    const cut = found.findIndex(({ terminal, reset }) => terminal || reset);
    return (cut < 0 ? found : found.slice(0, cut + 1)).map((event) => ({
      ...event,
      y: event.t === to.t ? to.y.slice() : pointOn(path, event.t),
    }));
  };
}
