import type { Viewport, XY, Box } from '../viewport.ts';

const overlap = (a: Box, b: Box) =>
  Math.max(0, Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)) *
  Math.max(0, Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y));

/** Where a label may go, best first: directions from its point, then distances in em. */
const DIRECTIONS: XY[] = [
  [1, 1],
  [-1, -1],
  [1, -1],
  [-1, 1],
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
];
const DISTANCES = [0.55, 1.5, 2.8];
const SIDES = { above: -1, level: 0, below: 1 };
/** Dearer than covering a line, and cheaper than covering a label. */
const WRONG_SIDE = 20;

/** Covering more points of a line than this costs no more. */
const MOST_COVERED = 5;

/** Even a line's corner costs more than a place further out. */
const coverCost = (count: number) => (count > 0 ? 5 + 2 * count : 0);

function countCovered({ x, y, width, height }: Box, points: XY[]): number {
  let count = 0;
  for (let i = 0; i < points.length && count < MOST_COVERED; i++) {
    const point = points[i];
    if (point[0] > x && point[0] < x + width && point[1] > y && point[1] < y + height) count++;
  }
  return count;
}

export interface LabelRequest {
  anchor: XY;
  width: number;
  height: number;
  /** Left out, rather than crowded in, if there is no clear place for it. */
  optional?: boolean;
  /** For a point in a crowd: the label keeps to this side, far enough off to get a leader. */
  side?: keyof typeof SIDES;
}

/**
 * Gives each label in turn the nearest place that is inside the frame, clear of the labels before it,
 * and as clear as can be of the points in `avoid`. All is in pixels.
 */
export function placeLabels(viewport: Viewport, labels: LabelRequest[], avoid: XY[]): (Box | undefined)[] {
  const whole = { x: 0, y: 0, width: viewport.width, height: viewport.height };
  const dot = 0.4 * viewport.em;
  const taken = labels.map(({ anchor: [x, y] }) => ({
    x: x - dot,
    y: y - dot,
    width: 2 * dot,
    height: 2 * dot,
  }));
  return labels.map(({ anchor, width, height, optional, side }) => {
    const reach = Math.max(...DISTANCES) * viewport.em;
    const nearby = avoid.filter(
      (point) =>
        Math.abs(point[0] - anchor[0]) <= reach + width && Math.abs(point[1] - anchor[1]) <= reach + height,
    );
    const candidates = DISTANCES.flatMap((distance, ring) =>
      DIRECTIONS.map(([dx, dy], rank) => {
        const gap = distance * viewport.em * (dx !== 0 && dy !== 0 ? 0.75 : 1);
        const box = {
          x: anchor[0] + dx * gap + ((dx - 1) * width) / 2,
          y: anchor[1] + dy * gap + ((dy - 1) * height) / 2,
          width,
          height,
        };
        const area = width * height;
        const clash =
          (area - overlap(box, whole) + taken.reduce((sum, other) => sum + overlap(box, other), 0)) / area;
        const astray = side && (ring === 0 || dy !== SIDES[side]) ? WRONG_SIDE : 0;
        return {
          box,
          clash,
          cost: 200 * clash + astray + coverCost(countCovered(box, nearby)) + 2 * ring + rank / 10,
        };
      }),
    );
    const best = candidates.reduce((a, b) => (b.cost < a.cost ? b : a));
    if (optional && best.clash > 0.02) return undefined;
    taken.push(best.box);
    return best.box;
  });
}
