import type { Fan, Rib } from './fan.ts';
import { CLEARANCE } from './measurable.ts';

/** One component of a fan. `at` is a place among its times. */
export function componentOf({ dimension, times, ribs }: Fan, component: number) {
  const end = times.length - 1;
  const value = (rib: Rib, at: number) => rib.y[at * dimension + component];

  /** How far one rib lies above another. NaN if they are not known well enough to tell. */
  function gap(rib: Rib, other: Rib, at: number): number {
    const difference = value(rib, at) - value(other, at);
    const blur = rib.uncertainty[at] + other.uncertainty[at];
    return Math.abs(difference) > CLEARANCE * blur ? difference : NaN;
  }

  /** The step, or the steps, from each rib's point to the next. The `carried` errors add up to the global one. */
  const shares = ribs.slice(1).map((after, j) => {
    const before = ribs[j];
    return {
      before,
      after,
      local: gap(after, before, after.start),
      carried: gap(after, before, end),
      /** Whether both ribs reach the end. */
      followed: Number.isFinite(value(before, end) + value(after, end)),
    };
  });
  return { value, gap, shares, globalError: gap(ribs[ribs.length - 1], ribs[0], end) };
}

export type FanComponent = ReturnType<typeof componentOf>;
export type Share = FanComponent['shares'][number];
