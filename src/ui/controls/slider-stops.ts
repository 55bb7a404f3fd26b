import { roundValues } from './round-values.ts';

export interface SliderRange {
  from: number;
  to: number;
  log?: boolean;
  integer?: boolean;
}

const LINEAR_STOPS = 200;
/** The round numbers of one decade: finely over a few decades, coarsely over many. */
const FINE_DECADE = [
  1, 1.1, 1.2, 1.25, 1.4, 1.5, 1.6, 1.8, 2, 2.2, 2.5, 2.8, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9,
];
const COARSE_DECADE = [1, 2, 3, 5];
const MANY_DECADES = 5;

function logStops(from: number, to: number): number[] {
  const [first, last] = [Math.floor(Math.log10(from)), Math.ceil(Math.log10(to))];
  const decade = last - first > MANY_DECADES ? COARSE_DECADE : FINE_DECADE;
  const stops = [];
  for (let power = first; power <= last; power++) stops.push(...decade.map((m) => Number(`${m}e${power}`)));
  return stops.filter((stop) => stop >= from && stop <= to);
}

/** The values that a slider can take: round numbers, so that links and typed text stay tidy. */
export function sliderStops({ from, to, log, integer }: SliderRange): number[] {
  const stops = log && from > 0 ? logStops(from, to) : roundValues(from, to, LINEAR_STOPS);
  const usable = integer ? stops.filter(Number.isInteger) : stops;
  return usable.length > 0 ? usable : [from];
}

export function nearestStop(stops: number[], value: number): number {
  return stops.reduce(
    (best, stop, i) => (Math.abs(stop - value) < Math.abs(stops[best] - value) ? i : best),
    0,
  );
}
