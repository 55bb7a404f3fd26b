import { contours } from 'd3-contour';
import { complex, type Complex } from '../../core/linalg/complex.ts';
import type { Viewport, XY } from '../../plot/viewport.ts';
import { coordinates } from '../../plot/marks/path.ts';

/** The grid's spacing in pixels, which widens in a frame that would need more samples than this. */
const FINEST_CELL = 3;
const MOST_SAMPLES = 20_000;
/** The grid overhangs the frame by this many cells, so that outlines close out of sight. */
const OVERHANG = 3;
/** This many halvings of a cell place a point well within a tenth of a pixel. */
const HALVINGS = 7;

/**
 * SVG path data for each set `field(z) ≥ level`, as far as it is in the frame, to be filled by the even–odd rule.
 * Marching squares finds which grid lines an outline crosses, and bisection on the field finds where.
 */
export function levelSets(
  viewport: Viewport,
  field: (z: Complex) => number,
  levels: number[],
  fineness = 1,
): string[] {
  const cell = Math.max(FINEST_CELL, Math.sqrt((viewport.width * viewport.height) / MOST_SAMPLES)) / fineness;
  const [columns, rows] = [viewport.width, viewport.height].map(
    (size) => Math.ceil(size / cell) + 2 * OVERHANG,
  );
  const pixel = (place: number) => (place - OVERHANG) * cell;
  const [re, im] = [viewport.x, viewport.y].map((axis) => {
    const [start, slope] = [
      axis.invert(0),
      (axis.domain()[1] - axis.domain()[0]) / (axis.range()[1] - axis.range()[0]),
    ];
    return (place: number) => start + slope * pixel(place);
  });
  const at = (x: number, y: number) => field(complex(re(x), im(y)));

  // To d3, sample i stands at i + ½.
  const values: number[] = [];
  for (let j = 0; j < rows; j++) for (let i = 0; i < columns; i++) values.push(at(i + 0.5, j + 0.5));

  function sharpened([x, y]: number[], level: number): XY {
    const [dx, dy] = Number.isInteger(x) ? [1, 0] : [0, 1];
    const isIn = (s: number) => at(x + s * dx, y + s * dy) >= level;
    const startsIn = isIn(-0.5);
    let s = 0;
    for (let k = 0; k < HALVINGS; k++) s += (isIn(s) === startsIn ? 0.25 : -0.25) / 2 ** k;
    return [pixel(x + s * dx), pixel(y + s * dy)];
  }

  const grid = contours().size([columns, rows]).smooth(false);
  return levels.map((level) =>
    grid
      .contour(values, level)
      .coordinates.flat()
      .map((ring) => `M${ring.map((point) => coordinates(sharpened(point, level))).join('L')}Z`)
      .join(''),
  );
}
