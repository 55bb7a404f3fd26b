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
