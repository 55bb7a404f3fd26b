import type { Box } from '../viewport.ts';
import { group, rounded, tag } from './xml.ts';

/** The picture being drawn. Its units are the CSS pixels of its root, however the page has scaled that. */
export interface Sheet {
  fromScreen: DOMMatrix;
  /** The part that is not clipped or scrolled away. */
  visible: Box;
  /** A selector for what stays out of the picture. */
  leaveOut: string;
  newId: () => string;
  /** While set, only text is drawn, as a rim of this colour to go beneath it. */
  halo?: string;
}

export function boxOn({ fromScreen: { a, d, e, f } }: Sheet, { x, y, width, height }: DOMRect): Box {
  return { x: a * x + e, y: d * y + f, width: a * width, height: d * height };
}

export const inset = ({ x, y, width, height }: Box, by: number): Box => ({
  x: x + by,
  y: y + by,
  width: Math.max(0, width - 2 * by),
  height: Math.max(0, height - 2 * by),
});

export function overlap(one: Box, other: Box): Box | undefined {
  const [x, y] = [Math.max(one.x, other.x), Math.max(one.y, other.y)];
  const width = Math.min(one.x + one.width, other.x + other.width) - x;
  const height = Math.min(one.y + one.height, other.y + other.height) - y;
  return width >= 0 && height >= 0 ? { x, y, width, height } : undefined;
}

/** `content`, cut to the `shapes`. Both are markup. */
export function clipped(sheet: Sheet, shapes: string, content: string): string {
  if (!content) return '';
  const id = sheet.newId();
  return tag('clipPath', { id }, shapes) + group({ 'clip-path': `url(#${id})` }, content);
}

/** A matrix as a `transform` attribute, which the identity does not need. */
export function transformOf({ a, b, c, d, e, f }: DOMMatrix): string | undefined {
  const entries = [a, b, c, d, e, f].map((x) => rounded(x, 5)).join(' ');
  return entries === '1 0 0 1 0 0' ? undefined : `matrix(${entries})`;
}

export const opacityOf = ({ opacity }: CSSStyleDeclaration): string | undefined =>
  opacity === '1' ? undefined : opacity;
