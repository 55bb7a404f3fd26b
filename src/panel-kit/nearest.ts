import { least } from 'd3-array';
import { toPixels, type Viewport, type XY } from '../plot/viewport.ts';

/** The item that is drawn nearest the pointer, if it lies within `reach` em. */
export function nearest<Item extends { at: XY }>(
  items: Item[],
  pointer: XY,
  viewport: Viewport,
  reach = Infinity,
): Item | undefined {
  const [x, y] = toPixels(viewport, pointer);
  const distance = ({ at }: Item) => Math.hypot(viewport.x(at[0]) - x, viewport.y(at[1]) - y);
  const item = least(items, distance);
  return item && distance(item) <= reach * viewport.em ? item : undefined;
}
