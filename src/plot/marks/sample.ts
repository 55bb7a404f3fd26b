import { toPixels, type Viewport, type XY } from '../viewport.ts';

/** A piece of curve is straight enough once its middle is this close to its chord's, in pixels. */
const FLATNESS = 0.3;
/** A longer piece is halved anyway: an S-bend passes through the middle of its chord. */
const LONGEST_PIECE = 40;
const DEEPEST = 7;

function outOfSight({ width, height }: Viewport, pixels: XY[]): boolean {
  const beyond = (axis: 0 | 1, size: number) =>
    pixels.every((pixel) => pixel[axis] < -size / 4) || pixels.every((pixel) => pixel[axis] > 1.25 * size);
  return beyond(0, width) || beyond(1, height);
}

/** Points on the curve s ↦ at(s), at each of `knots` and as many between them as it takes to look smooth. */
export function sampleCurve(viewport: Viewport, at: (s: number) => XY, knots: ArrayLike<number>): XY[] {
  if (knots.length === 0) return [];
  const points = [at(knots[0])];

  function refine(from: number, start: XY, to: number, end: XY, depth: number): void {
    const s = (from + to) / 2;
    const middle = at(s);
    const a = toPixels(viewport, start);
    const m = toPixels(viewport, middle);
    const b = toPixels(viewport, end);
    const bend = Math.hypot(m[0] - (a[0] + b[0]) / 2, m[1] - (a[1] + b[1]) / 2);
    // Where the curve ends between two knots, halving finds the place.
    const breaks = Number.isNaN(a[1]) !== Number.isNaN(b[1]);
    if (
      depth < DEEPEST &&
      (breaks ||
        ((bend > FLATNESS || Math.hypot(b[0] - a[0], b[1] - a[1]) > LONGEST_PIECE) &&
          !outOfSight(viewport, [a, m, b])))
    ) {
      refine(from, start, s, middle, depth + 1);
      refine(s, middle, to, end, depth + 1);
    } else {
      points.push(end);
    }
  }

  for (let i = 1; i < knots.length; i++)
    refine(knots[i - 1], points[points.length - 1], knots[i], at(knots[i]), 0);
  return points;
}

/** `pieces` + 1 equally spaced numbers. */
export const evenly = (from: number, to: number, pieces: number): number[] =>
  Array.from({ length: pieces + 1 }, (_, i) => (i === pieces ? to : from + ((to - from) * i) / pieces));
