import type { Range } from '../../core/schemes/three-grids/regions.ts';
import { useViewport } from '../../plot/viewport.ts';

/** A shaded rectangle. Without `x` it spans the frame. */
export function Area({
  x,
  y,
  colour,
  opacity = 0.14,
}: {
  x?: Range;
  y: Range;
  colour: string;
  opacity?: number;
}) {
  const viewport = useViewport();
  const [left, right] = x ? x.map((value) => viewport.x(value)) : [0, viewport.width];
  const [bottom, top] = y.map((value) => viewport.y(value));
  return (
    <rect x={left} y={top} width={right - left} height={bottom - top} style={{ fill: colour, opacity }} />
  );
}
