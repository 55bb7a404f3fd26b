import { createContext, useContext } from 'react';
import type { Size } from '../ui/use-size.ts';
import { scaleFor, ticksOf, type Axis, type Interval, type Scale, type Tick } from './axes/axis.ts';
import { texWidth } from './marks/tex-width.ts';

export type XY = [x: number, y: number];

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The area inside the axes. `x` and `y` take data to pixels from its top left corner. */
export interface Viewport {
  x: Scale;
  y: Scale;
  width: number;
  height: number;
  /** The font size in pixels. Marks are sized by it, so that they grow with the text. */
  em: number;
}

export interface Layout extends Viewport {
  left: number;
  top: number;
  /** Whether the name of the x axis stands at its end, and not among its tick labels. */
  nameBeside: boolean;
  xTicks: Tick[];
  /** Those that have room for their numbers. */
  xLabels: Tick[];
  yTicks: Tick[];
}

export const ViewportContext = createContext<Viewport | undefined>(undefined);

/** Where typeset labels go: HTML laid over the SVG, with the same origin as the frame. */
export const OverlayContext = createContext<HTMLElement | null>(null);

/** While a handle is dragged its plot keeps its axes still, or the point would slide from under the pointer. */
export const HoldAxesContext = createContext<(hold: boolean) => void>(() => {});

export type PanelSize = 'large' | 'thumbnail';

/** How the board shows the panel around a plot. A thumbnail is a picture alone, with nothing to read or to operate. */
export const PanelSizeContext = createContext<PanelSize>('large');

export const useIsThumbnail = (): boolean => useContext(PanelSizeContext) === 'thumbnail';

export function useViewport(): Viewport {
  const viewport = useContext(ViewportContext);
  if (!viewport) throw new Error('The parts of a plot go inside <Plot>.');
  return viewport;
}

export const toPixels = (viewport: Viewport, point: XY): XY => [viewport.x(point[0]), viewport.y(point[1])];

export const isInside = ({ width, height }: Viewport, pixel: XY, margin = 0): boolean =>
  pixel[0] >= -margin && pixel[0] <= width + margin && pixel[1] >= -margin && pixel[1] <= height + margin;

/** The point itself if it is in view, and otherwise the nearest one just inside the frame. */
export function pulledIn(viewport: Viewport, point: XY): XY {
  const [px, py] = toPixels(viewport, point);
  if (isInside(viewport, [px, py])) return point;
  const within = (pixel: number, size: number) =>
    Math.max(viewport.em / 2, Math.min(size - viewport.em / 2, pixel));
  return [viewport.x.invert(within(px, viewport.width)), viewport.y.invert(within(py, viewport.height))];
}

/** In em. */
const MARGIN = { top: 0.4, right: 0.5, bottom: 1.6 };
/** A name for the x axis that is no wider than this stands at the axis's end, and a wider one beneath it. */
const SHORT_NAME = 1.4;
/** A name that would leave the axis fewer than two numbers gets a row of its own. */
const NAME_ROW = 1.1;
const TICK_CHARACTER = 0.52;
const TICK_SPACING = { x: 4.2, y: 3.2 };

const span = ([from, to]: Interval) => to - from;

/** Widens one of the domains until a unit is as long on both axes. */
function equalised(x: Axis, y: Axis, width: number, height: number): [Axis, Axis] {
  const unit = Math.max(span(x.domain) / width, span(y.domain) / height);
  const widen = (axis: Axis, pixels: number): Axis => {
    const middle = axis.domain[0] + span(axis.domain) / 2;
    return { ...axis, domain: [middle - (unit * pixels) / 2, middle + (unit * pixels) / 2] };
  };
  return [widen(x, width), widen(y, height)];
}

const widest = (ticks: Tick[]) => Math.max(2, ...ticks.map(({ text }) => text.length)) * TICK_CHARACTER;

/** Fits the axes into `size`, below a `header` of so many pixels. */
export function layOut(
  size: Size & { header?: number },
  x: Axis,
  y: Axis,
  equal: boolean,
  hasNameRow = false,
): Layout {
  const { em, header = 0 } = size;
  const top = header + MARGIN.top * em;
  const height = Math.max(1, size.height - top - (MARGIN.bottom + (hasNameRow ? NAME_ROW : 0)) * em);
  const axesIn = (width: number) => (equal ? equalised(x, y, width, height) : [x, y]);
  const yCount = Math.round(height / (TICK_SPACING.y * em));
  // The left margin depends on the tick labels, which depend only slightly on the margin.
  const left = Math.round((widest(ticksOf(axesIn(0.85 * size.width)[1], yCount)) + 0.7) * em);
  const nameWidth = texWidth(x.label);
  const nameBeside = nameWidth <= SHORT_NAME;
  const width = Math.max(1, size.width - left - (nameBeside ? nameWidth + 0.3 : MARGIN.right) * em);
  const [xAxis, yAxis] = axesIn(width);
  const xScale = scaleFor(xAxis, [0, width]);
  const xRoom = Math.max(TICK_SPACING.x, 1.7 * widest(ticksOf(xAxis, 5)));
  const xTicks = ticksOf(xAxis, Math.round(width / (xRoom * em)));
  const sharesRow = !nameBeside && !hasNameRow;
  const end = width + (sharesRow ? -nameWidth : 1) * em;
  const xLabels = xTicks.filter((tick) => xScale(tick.value) + (widest([tick]) * em) / 2 < end);
  if (sharesRow && xLabels.length < 2) return layOut(size, x, y, equal, true);
  return {
    x: xScale,
    y: scaleFor(yAxis, [height, 0]),
    width,
    height,
    em,
    left,
    nameBeside,
    top: Math.round(top),
    xTicks,
    xLabels,
    yTicks: ticksOf(yAxis, yCount),
  };
}
