import type { Box } from '../viewport.ts';
import { isClear, paint, shadowColour } from './paint.ts';
import { inset } from './sheet.ts';
import { tag } from './xml.ts';

const SIDES = ['top', 'right', 'bottom', 'left'];
/** In widths of the line. */
const DASHES: Record<string, number | undefined> = { dashed: 3, dotted: 1 };

interface Border {
  width: number;
  colour: string;
  kind: string;
}

function strokeOf({ width, colour, kind }: Border) {
  const dash = DASHES[kind];
  return { ...paint('stroke', colour), 'stroke-width': width, 'stroke-dasharray': dash && dash * width };
}

/** The border of one side. In a table whose borders collapse it straddles the edge. */
function drawSide(box: Box, side: number, border: Border, straddles: boolean): string {
  if (border.width === 0 || isClear(border.colour)) return '';
  const shift = straddles ? 0 : border.width / 2;
  const [left, top, right, bottom] = [box.x, box.y, box.x + box.width, box.y + box.height];
  const [x1, y1, x2, y2] = [
    [left, top + shift, right, top + shift],
    [right - shift, top, right - shift, bottom],
    [left, bottom - shift, right, bottom - shift],
    [left + shift, top, left + shift, bottom],
  ][side];
  return tag('line', { x1, y1, x2, y2, ...strokeOf(border) });
}

/** A sharp inset shadow along the bottom stands for a rule. */
function drawShadowRule(box: Box, { boxShadow }: CSSStyleDeclaration): string {
  const width = /\) 0px -([\d.]+)px 0px 0px inset$/.exec(boxShadow)?.[1];
  const colour = shadowColour(boxShadow);
  if (!width || !colour) return '';
  return drawSide(box, SIDES.indexOf('bottom'), { width: Number(width), colour, kind: 'solid' }, false);
}

/** An element's background and borders, which is also how KaTeX draws the bar of a fraction. */
export function drawBox(box: Box, style: CSSStyleDeclaration): string {
  const corner = style.borderTopRightRadius;
  const radius = parseFloat(corner) * (corner.endsWith('%') ? box.width / 100 : 1);
  const shape = (of: Box) => ({ ...of, rx: Math.min(radius, of.width / 2, of.height / 2) || undefined });
  const background = isClear(style.backgroundColor)
    ? ''
    : tag('rect', { ...shape(box), ...paint('fill', style.backgroundColor) });

  const borders = SIDES.map((side) => ({
    width: parseFloat(style.getPropertyValue(`border-${side}-width`)),
    colour: style.getPropertyValue(`border-${side}-color`),
    kind: style.getPropertyValue(`border-${side}-style`),
  }));
  const [first] = borders;
  if (
    first.width > 0 &&
    borders.every(({ width, colour }) => width === first.width && colour === first.colour)
  ) {
    return (
      background + tag('rect', { ...shape(inset(box, first.width / 2)), fill: 'none', ...strokeOf(first) })
    );
  }
  const straddles = style.borderCollapse === 'collapse' && style.display.startsWith('table');
  const sides = borders.map((border, side) => drawSide(box, side, border, straddles));
  return background + sides.join('') + drawShadowRule(box, style);
}
