/**
 * Where a condition starts to hold, given that it fails at `before` and holds at `after`, in either order.
 * Returns two neighbouring doubles. Bisection needs no continuity, so it finds jumps as well as roots.
 */
export function bisect(holds: (x: number) => boolean, before: number, after: number): [number, number] {
  for (;;) {
    const middle = before + (after - before) / 2;
    if (middle === before || middle === after || !Number.isFinite(middle)) return [before, after];
    if (holds(middle)) after = middle;
    else before = middle;
  }
}

/** The first index from `low` on at which a condition holds, as it does at all later ones; `high` if none before it. */
export function firstIndex(holds: (index: number) => boolean, low: number, high: number): number {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
