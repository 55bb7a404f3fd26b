import { memo } from 'react';
import { useViewport, type XY } from '../viewport.ts';
import { arrowhead, pixelText } from './path.ts';

/** In em. */
const SPACING = { roomy: 2.4, tight: 1.5 };
const LENGTH = 0.5;

interface SlopeFieldProps {
  /** The direction of the solution through a point, in the units of the axes, which must be linear. */
  direction: (at: XY) => XY;
  arrows?: boolean;
}

export const SlopeField = memo(function SlopeField({ direction, arrows }: SlopeFieldProps) {
  const { x, y, width, height, em } = useViewport();
  const spacing = em * Math.max(SPACING.tight, Math.min(SPACING.roomy, width / em / 16));
  const [columns, rows] = [Math.round(width / spacing), Math.round(height / spacing)];
  const perUnit = [width / (x.invert(width) - x.invert(0)), height / (y.invert(height) - y.invert(0))];
  let path = '';
  for (let cell = 0; cell < columns * rows; cell++) {
    const px = (((cell % columns) + 0.5) * width) / columns;
    const py = ((Math.floor(cell / columns) + 0.5) * height) / rows;
    const heading = direction([x.invert(px), y.invert(py)]);
    const u = heading[0] * perUnit[0];
    const v = heading[1] * perUnit[1];
    const size = Math.hypot(u, v);
    const dx = (u / size) * LENGTH * spacing;
    const dy = (v / size) * LENGTH * spacing;
    if (Number.isNaN(dx + dy)) continue;
    path += `M${pixelText(px - dx / 2, py - dy / 2)}l${pixelText(dx, dy)}`;
    if (arrows) path += arrowhead([px + dx / 2, py + dy / 2], [0.3 * dx, 0.3 * dy], 0.6);
  }
  return <path className="slope-field" d={path} />;
});
