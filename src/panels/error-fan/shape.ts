import type { FanComponent } from '../../core/studies/error/fan-errors.ts';
import type { Fan, Rib } from '../../core/studies/error/fan.ts';
import { extent } from '../../plot/axes/axis.ts';
import type { XY } from '../../plot/viewport.ts';

export type FanView = 'solutions' | 'errors';

/** If no jump is longer than this share of the solution's range, the fan is too thin to read. */
const THIN = 0.06;

export function isThin({ ribs, times }: Fan, { value, shares }: FanComponent): boolean {
  const [low, high] = extent(times.map((_, at) => value(ribs[0], at)));
  return !shares.some(({ local }) => Math.abs(local) > THIN * (high - low));
}

/** Where a view puts the ribs. */
export function shapeOf({ ribs, times }: Fan, { value, gap }: FanComponent, view: FanView) {
  const [truth] = ribs;
  const errorAt = (rib: Rib, at: number) => (rib === truth ? 0 : gap(rib, truth, at));
  const height = view === 'solutions' ? value : errorAt;
  const point = (rib: Rib, at = rib.start): XY => [times[at], height(rib, at)];
  const curve = (rib: Rib, from = rib.start, to = times.length - 1) =>
    Array.from({ length: to - from + 1 }, (_, i) => point(rib, from + i));
  const curves = ribs.map((rib) => curve(rib));
  // A rib that blows up would flatten all the others, so only its start counts towards the axis.
  const ends = ribs.map((rib) => height(rib, times.length - 1));
  const heights = ribs.flatMap((rib, j) =>
    (Number.isFinite(value(rib, times.length - 1)) ? curves[j] : [point(rib)]).map(([, y]) => y),
  );
  return { point, curve, curves, ends, range: extent(heights) };
}
