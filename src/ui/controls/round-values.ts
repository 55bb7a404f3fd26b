import { ticks } from 'd3-array';

/** d3 divides by the distance between values, which overflows below this. */
const LEAST_SPACING = 1e-306;

/** About `count` round values from `from` to `to`, or only the ends if there is no room between them. */
export const roundValues = (from: number, to: number, count: number): number[] =>
  Math.abs(to - from) < count * LEAST_SPACING ? [...new Set([from, to])] : ticks(from, to, count);
