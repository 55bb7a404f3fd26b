import type { Range } from '../../core/schemes/three-grids/regions.ts';
import { useFrame } from '../../plot/frame.ts';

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
  const frame = useFrame();
  const [left, right] = x ? x.map((value) => frame.x(value)) : [0, frame.width];
  const [bottom, top] = y.map((value) => frame.y(value));
  return (
    <rect x={left} y={top} width={right - left} height={bottom - top} style={{ fill: colour, opacity }} />
  );
}
