import { curveLinearClosed, line } from 'd3-shape';
import { isInside, type Viewport, type XY } from '../viewport.ts';

const open = line().digits(1);
const closed = line().digits(1).curve(curveLinearClosed);

/** SVG path data through a few pixels, as an open line or a closed one. */
export const polyline = (pixels: XY[]): string => open(pixels) ?? '';
export const polygon = (pixels: XY[]): string => closed(pixels) ?? '';

/** The barbs and the tip of an arrowhead that reaches `[dx, dy]` forward, and `spread` times as far to each side. */
export const arrowhead = ([x, y]: XY, [dx, dy]: XY, spread: number): string =>
  polyline([
    [x - dx + spread * dy, y - dy - spread * dx],
    [x, y],
    [x - dx - spread * dy, y - dy + spread * dx],
  ]);

/** Lines are cut this far outside the frame, in pixels: browsers draw very long ones slowly or not at all. */
const OVERHANG = 20;

/** The part of the line from a to b that lies in the frame (Liang & Barsky 1984). */
function clipped(viewport: Viewport, a: XY, b: XY): [XY, XY] | undefined {
  const { width, height } = viewport;
  const delta = [b[0] - a[0], b[1] - a[1]];
  let [enter, leave] = [0, 1];
  for (const axis of [0, 1]) {
    const [low, high] = [-OVERHANG - a[axis], [width, height][axis] + OVERHANG - a[axis]];
    if (delta[axis] === 0 && (low > 0 || high < 0)) return undefined;
    if (delta[axis] === 0) continue;
    enter = Math.max(enter, Math.min(low / delta[axis], high / delta[axis]));
    leave = Math.min(leave, Math.max(low / delta[axis], high / delta[axis]));
  }
  const at = (s: number): XY => [a[0] + s * delta[0], a[1] + s * delta[1]];
  return enter <= leave ? [enter === 0 ? a : at(enter), leave === 1 ? b : at(leave)] : undefined;
}

/** Further out than this, a point only gives a line its direction, and cutting the line would lose all digits. */
const FAR = 1e12;
const near = (pixel: number) => Math.max(-FAR, Math.min(FAR, pixel));

/** To a tenth of a pixel. Whole numbers are written several times faster than fractions. */
function written(pixel: number): string {
  const tenths = Math.round(Math.abs(pixel) * 10);
  const digit = tenths % 10;
  return `${pixel < 0 && tenths > 0 ? '-' : ''}${(tenths - digit) / 10}${digit ? `.${digit}` : ''}`;
}

export const pixelText = (x: number, y: number): string => `${written(x)},${written(y)}`;

export const coordinates = (point: XY): string => pixelText(point[0], point[1]);

/**
 * SVG path data through the points, cut to the frame. A point that has no place on the axes breaks the line.
 * It is a flat loop, as a series can have thousands of points and d3's line cuts nothing.
 */
export function linePath(viewport: Viewport, points: XY[]): string {
  let path = '';
  let previous: XY | undefined;
  let pen: XY | undefined;
  let wasInside = false;
  for (let i = 0; i < points.length; i++) {
    const point: XY = [near(viewport.x(points[i][0])), near(viewport.y(points[i][1]))];
    const placed = !Number.isNaN(point[0] + point[1]);
    const inside = isInside(viewport, point, OVERHANG);
    const piece =
      previous && placed && (wasInside && inside ? [previous, point] : clipped(viewport, previous, point));
    if (piece) path += `${piece[0] === pen ? '' : `M${coordinates(piece[0])}`}L${coordinates(piece[1])}`;
    pen = piece ? piece[1] : undefined;
    previous = placed ? point : undefined;
    wasInside = inside;
  }
  return path;
}
