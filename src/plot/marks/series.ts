import { firstIndex } from '../../core/base/bisect.ts';
import { memoizeWeakly } from '../../core/base/memo.ts';
import { extent, type Interval } from '../axes/axis.ts';
import type { Viewport, XY } from '../viewport.ts';

/** Points in order of x, rising or falling, which are read where they lie. A series may grow at its end. */
export interface Series {
  readonly length: number;
  x(i: number): number;
  y(i: number): number;
}

export const seriesOf = (x: ArrayLike<number>, y: ArrayLike<number>): Series => ({
  length: x.length,
  x: (i) => x[i],
  y: (i) => y[i],
});

/** The extremes of each run of this many points are remembered, so a million points cost as little as 16,000. */
const BLOCK = 64;

interface Extremes {
  low: number;
  high: number;
}

function include(extremes: Extremes, y: number): void {
  if (y < extremes.low && y > -Infinity) extremes.low = y;
  if (y > extremes.high && y < Infinity) extremes.high = y;
}

/** The low and the high of each block in turn. */
const blocksOf = memoizeWeakly<Series, number[]>(() => []);

/** Widens `extremes` to take in the finite values from `from` up to `to`. */
function scan(
  series: Series,
  from: number,
  to: number,
  extremes = { low: Infinity, high: -Infinity },
): Extremes {
  for (let i = from; i < to; i++) include(extremes, series.y(i));
  return extremes;
}

/** The least and greatest finite y among the points from `from` up to, but not including, `to`. */
export function extentOf(series: Series, from = 0, to = series.length): Interval {
  const firstBlock = Math.ceil(from / BLOCK);
  const endBlock = Math.floor(to / BLOCK);
  const extremes = scan(series, from, Math.min(to, firstBlock * BLOCK));
  scan(series, Math.max(firstBlock, endBlock) * BLOCK, to, extremes);
  const blocks = blocksOf(series);
  while (firstBlock < endBlock && blocks.length < 2 * endBlock) {
    const start = (blocks.length / 2) * BLOCK;
    const { low, high } = scan(series, start, start + BLOCK);
    blocks.push(low, high);
  }
  for (let i = 2 * firstBlock; i < 2 * endBlock; i++) include(extremes, blocks[i]);
  return [extremes.low, extremes.high];
}

const directionOf = (series: Series) =>
  series.length > 1 && series.x(series.length - 1) < series.x(0) ? -1 : 1;

/** The first point from `low` on that has reached `x`, or `high` if none before it has. */
export function indexAt(series: Series, x: number, low = 0, high = series.length): number {
  const direction = directionOf(series);
  return firstIndex((i) => (series.x(i) - x) * direction >= 0, low, high);
}

/** The first point that has reached `x`. Past the end of the series, its y is NaN. */
export function pointAt(series: Series, x: number): XY {
  const i = indexAt(series, x);
  return i < series.length ? [series.x(i), series.y(i)] : [x, NaN];
}

/** The points in view and one more on each side, as a range of indices. */
export function visibleRange(series: Series, viewport: Viewport): Interval {
  const [from, to] = extent(viewport.x.domain().map((x) => indexAt(series, x)));
  return [Math.max(0, from - 1), Math.min(series.length, to + 1)];
}

/** The points from `from` up to `to`, as their two ends and the extremes that lie beyond those. */
function addColumn(points: XY[], series: Series, from: number, to: number): void {
  const first: XY = [series.x(from), series.y(from)];
  const last: XY = [series.x(to - 1), series.y(to - 1)];
  const range = extentOf(series, from, to);
  if (range[0] > range[1]) return void points.push([first[0], NaN]);
  const rises = first[1] < last[1];
  const [early, late] = rises ? range : [range[1], range[0]];
  points.push(first);
  if (early !== first[1]) points.push([first[0], early]);
  if (late !== last[1]) points.push([last[0], late]);
  points.push(last);
}

/** The points in view. Where more than a few share a column of pixels, the extremes stand for them all. */
export function thinned(series: Series, viewport: Viewport): XY[] {
  const [from, to] = visibleRange(series, viewport);
  const points: XY[] = [];
  const direction = directionOf(series);
  const onward = Math.sign(viewport.x.invert(1) - viewport.x.invert(0)) * direction;
  for (let i = from; i < to;) {
    const edge = viewport.x.invert(viewport.x(series.x(i)) + onward);
    // Doubling finds the column's end nearby, where halving the whole series would reach all over memory.
    let stride = 1;
    while (i + stride < to && (series.x(i + stride) - edge) * direction < 0) stride *= 2;
    const next = indexAt(series, edge, i + 1 + (stride >> 1), Math.min(to, i + stride));
    if (next - i <= 4) {
      for (; i < next; i++) points.push([series.x(i), series.y(i)]);
      continue;
    }
    addColumn(points, series, i, next);
    i = next;
  }
  return points;
}

/** The greatest y over the first `share` of the way along x, however the points crowd together later. */
export function earlyPeak(series: Series, share: number): number {
  if (series.length === 0) return -Infinity;
  const [first, last] = [series.x(0), series.x(series.length - 1)];
  return extentOf(series, 0, Math.min(series.length, indexAt(series, first + share * (last - first)) + 1))[1];
}
