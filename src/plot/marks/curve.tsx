import { memo, type CSSProperties } from 'react';
import { useViewport, type Viewport, type XY } from '../viewport.ts';
import { linePath } from './path.ts';
import { thinned, type Series } from './series.ts';

export interface Stroke {
  colour: string;
  /** In units of the theme's line width. */
  width?: number;
  dash?: 'dashed' | 'dotted';
  opacity?: number;
}

const lines = (count: number) => `calc(${count} * var(--line))`;
const DASHES = { dashed: `${lines(6)} ${lines(5)}`, dotted: `${lines(1)} ${lines(4)}` };

export const strokeStyle = ({ colour, width = 1.8, dash, opacity }: Stroke): CSSProperties => ({
  stroke: colour,
  strokeWidth: lines(width),
  strokeDasharray: dash && DASHES[dash],
  strokeOpacity: opacity,
});

/** A line through the points. */
export const Curve = memo(function Curve({ points, ...stroke }: Stroke & { points: XY[] }) {
  return <path className="curve" d={linePath(useViewport(), points)} style={strokeStyle(stroke)} />;
});

/** A line through a series of any length. It loses no spike. */
export function SeriesCurve({ series, ...stroke }: Stroke & { series: Series }) {
  return <Curve points={thinned(series, useViewport())} {...stroke} />;
}

interface RulePlace {
  x?: number;
  y?: number;
}

/** The ends of a line across the whole frame, at the given x or y. */
export function ruleEnds(viewport: Viewport, { x, y }: RulePlace): XY[] {
  const [xs, ys] = [viewport.x.domain(), viewport.y.domain()];
  return [0, 1].map((end) => [x ?? xs[end], y ?? ys[end]]);
}

export function Rule({ x, y, ...stroke }: Stroke & RulePlace) {
  return <Curve points={ruleEnds(useViewport(), { x, y })} width={1} {...stroke} />;
}

/** The strip between two values of x, shaded. It stays visible however narrow it is. */
export function Band({
  from,
  to,
  colour,
  opacity = 0.1,
}: {
  from: number;
  to: number;
  colour: string;
  opacity?: number;
}) {
  const { x, width, height } = useViewport();
  const [left, right] = [x(from), x(to)]
    .map((pixel) => Math.max(-3, Math.min(width + 3, pixel)))
    .sort((a, b) => a - b);
  if (Number.isNaN(left + right)) return null;
  const shown = Math.max(3, right - left);
  return (
    <rect
      x={(left + right - shown) / 2}
      width={shown}
      height={height}
      style={{ fill: colour, fillOpacity: opacity }}
    />
  );
}
