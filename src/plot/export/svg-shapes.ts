import { drawLetters, measure } from './lettering.ts';
import { isClear, paint } from './paint.ts';
import { opacityOf, transformOf, clipped, type Sheet } from './sheet.ts';
import { group, tag, type Attributes } from './xml.ts';

const GEOMETRY = new Set('d points x y x1 y1 x2 y2 cx cy r rx ry width height'.split(' '));

/** The shape itself, without its classes, styles and roles. */
function geometryOf({ attributes }: Element): Attributes {
  const kept = Array.from(attributes).filter(({ name }) => GEOMETRY.has(name));
  return Object.fromEntries(kept.map(({ name, value }) => [name, value]));
}

/** The lengths in a computed value, such as "calc(6px), 5px", as bare numbers. */
const lengthsIn = (value: string) => value.match(/-?[\d.]+(e-?\d+)?/g)?.join(' ');

function drawShape(shape: SVGGeometryElement, style: CSSStyleDeclaration): string {
  const fill = {
    ...paint('fill', style.fill, Number(style.fillOpacity)),
    'fill-rule': style.fillRule === 'evenodd' ? 'evenodd' : undefined,
  };
  const stroke = {
    ...paint('stroke', style.stroke, Number(style.strokeOpacity)),
    'stroke-width': lengthsIn(style.strokeWidth),
    'stroke-linecap': style.strokeLinecap,
    'stroke-linejoin': style.strokeLinejoin,
    // Dashes measured by `pathLength` only serve to animate the drawing of a line.
    'stroke-dasharray': shape.hasAttribute('pathLength') ? undefined : lengthsIn(style.strokeDasharray),
  };
  const draw = (look: Attributes) => tag(shape.localName, { ...geometryOf(shape), ...look });
  if (isClear(style.stroke)) return isClear(style.fill) ? '' : draw(fill);
  if (isClear(style.fill) || !style.paintOrder.startsWith('stroke')) return draw({ ...fill, ...stroke });
  // SVG 1.1 has no `paint-order`.
  return draw({ fill: 'none', ...stroke }) + draw(fill);
}

function drawLabel(label: SVGTextElement, style: CSSStyleDeclaration): string {
  const characters = label.textContent.trim().replace(/ +/g, ' ').split('');
  const letters = characters.slice(0, label.getNumberOfChars()).map((text, i) => {
    const { x, y } = label.getStartPositionOfChar(i);
    return { text, x, y: y + baselineShift(label, style), width: label.getEndPositionOfChar(i).x - x };
  });
  return drawLetters(letters, style, paint('fill', style.fill, Number(style.fillOpacity)));
}

/** How far below its nominal position `dominant-baseline` has moved a label. */
function baselineShift(label: SVGTextElement, style: CSSStyleDeclaration): number {
  if (style.dominantBaseline === 'auto') return 0;
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = measure('', style);
  const { y, height } = label.getExtentOfChar(0);
  return y + (height * ascent) / (ascent + descent) - label.getStartPositionOfChar(0).y;
}

function withClipPath(sheet: Sheet, { clipPath }: CSSStyleDeclaration, content: string): string {
  const source = document.getElementById(/#([^")]+)/.exec(clipPath)?.[1] ?? '');
  if (!source) return content;
  const shapes = Array.from(source.children, (shape) => tag(shape.localName, geometryOf(shape)));
  return clipped(sheet, shapes.join(''), content);
}

/** An SVG element with all its styles resolved. `toParent` takes the screen to the coordinates it is drawn in. */
export function drawSvg(sheet: Sheet, element: Element, toParent: DOMMatrix): string {
  const isDrawn =
    element instanceof SVGGraphicsElement && !element.matches(`defs, clipPath, ${sheet.leaveOut}`);
  const matrix = isDrawn && element.getScreenCTM();
  const style = getComputedStyle(element);
  if (!matrix || style.display === 'none' || style.visibility !== 'visible') return '';
  const toScreen = DOMMatrix.fromMatrix(matrix);
  const content =
    element instanceof SVGGeometryElement
      ? drawShape(element, style)
      : element instanceof SVGTextElement
        ? drawLabel(element, style)
        : Array.from(element.children, (child) => drawSvg(sheet, child, toScreen.inverse())).join('');
  const placing = { transform: transformOf(toParent.multiply(toScreen)), opacity: opacityOf(style) };
  return group(placing, withClipPath(sheet, style, content));
}
