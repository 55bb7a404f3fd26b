import type { Box } from '../viewport.ts';
import { drawBox } from './html-box.ts';
import { drawText, drawValue } from './html-text.ts';
import { paint, shadowColour } from './paint.ts';
import { boxOn, clipped, inset, opacityOf, overlap, type Sheet } from './sheet.ts';
import { drawSvg } from './svg-shapes.ts';
import { escapeXml, group, rounded, tag } from './xml.ts';

/** What only a screen reader meets. */
const UNSEEN = '.visually-hidden, .katex-mathml';
/** An element this many pixels out of sight is not looked into. Nearer ones may have parts that stick out. */
const OVERHANG = 100;

/** Part of the page, as SVG markup that refers to nothing outside itself. */
export interface Picture {
  width: number;
  height: number;
  markup: string;
}

const layerOf = (node: Node) => (node instanceof Element && Number(getComputedStyle(node).zIndex)) || 0;

function drawChildren(sheet: Sheet, parent: Element, style: CSSStyleDeclaration): string {
  const nodes = Array.from(parent.childNodes).sort((a, b) => layerOf(a) - layerOf(b));
  const drawn = nodes.map((node) => {
    if (node instanceof Element) return drawElement(sheet, node, style);
    return node instanceof Text && style.visibility === 'visible' ? drawText(sheet, node, style) : '';
  });
  return drawn.join('');
}

function drawContent(sheet: Sheet, element: Element, box: Box, style: CSSStyleDeclaration): string {
  if (element instanceof SVGSVGElement) return sheet.halo ? '' : drawSvg(sheet, element, sheet.fromScreen);
  const isField = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
  return isField ? drawValue(sheet, element, box, style) : drawChildren(sheet, element, style);
}

/** What an element lets be seen of its content, if it clips or scrolls that. */
function windowOf(
  { visible }: Sheet,
  box: Box,
  { overflowX, overflowY }: CSSStyleDeclaration,
): Box | undefined {
  if (overflowX === 'visible' && overflowY === 'visible') return undefined;
  const { x, width } = overflowX === 'visible' ? visible : box;
  const { y, height } = overflowY === 'visible' ? visible : box;
  return { x, y, width, height };
}

function drawElement(sheet: Sheet, element: Element, parent: CSSStyleDeclaration): string {
  const style = getComputedStyle(element);
  if (style.display === 'none' || style.opacity === '0' || element.matches(sheet.leaveOut)) return '';
  if (style.display === 'contents') return drawChildren(sheet, element, style);
  const box = boxOn(sheet, element.getBoundingClientRect());
  const window = windowOf(sheet, box, style);
  const visible = window ? overlap(window, sheet.visible) : sheet.visible;
  if (!visible || !overlap(inset(box, -OVERHANG), visible)) return '';

  const draw = (halo = sheet.halo) => drawContent({ ...sheet, visible, halo }, element, box, style);
  // All of a label's halo goes beneath all of its letters.
  const halo = style.textShadow === parent.textShadow ? undefined : shadowColour(style.textShadow);
  const content = (halo ? group({ opacity: 0.8, 'stroke-linejoin': 'round' }, draw(halo)) : '') + draw();
  const backing = sheet.halo || style.visibility !== 'visible' ? '' : drawBox(box, style);
  return group(
    { opacity: opacityOf(style) },
    backing + (window ? clipped(sheet, tag('rect', { ...visible }), content) : content),
  );
}

/** All inside `root` as it stands on screen, but for what matches `leaveOut`. Its ids begin with `name`. */
export function pictureOf(root: HTMLElement, name: string, leaveOut?: string): Picture {
  for (const animation of root.getAnimations({ subtree: true }))
    if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
  const style = getComputedStyle(root);
  const [width, height] = [style.width, style.height].map(parseFloat);
  const onScreen = root.getBoundingClientRect();
  let ids = 0;
  const sheet: Sheet = {
    fromScreen: new DOMMatrix()
      .scale(width / onScreen.width, height / onScreen.height)
      .translate(-onScreen.x, -onScreen.y),
    visible: { x: 0, y: 0, width, height },
    leaveOut: leaveOut ? `${UNSEEN}, ${leaveOut}` : UNSEEN,
    newId: () => `${name}-${++ids}`,
  };
  return { width, height, markup: drawChildren(sheet, root, style) };
}

/** Pictures one beneath another, on a plain background, as the text of an SVG file. */
export function svgFile(pictures: Picture[], title: string, background: string): Picture {
  const width = Math.ceil(Math.max(...pictures.map((picture) => picture.width)));
  let bottom = 0;
  const parts = pictures.map(({ height, markup }) => {
    const transform = bottom > 0 ? `translate(0 ${rounded(bottom)})` : undefined;
    bottom += height;
    return group({ transform }, markup);
  });
  const height = Math.ceil(bottom);
  const svg = tag(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      'xml:space': 'preserve',
    },
    tag('title', {}, escapeXml(title)) +
      tag('rect', { width, height, ...paint('fill', background) }) +
      parts.join(''),
  );
  return { width, height, markup: `<?xml version="1.0" encoding="UTF-8"?>\n${svg}\n` };
}
