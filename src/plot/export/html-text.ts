import type { Box } from '../viewport.ts';
import { drawLetters, measure, type Piece } from './lettering.ts';
import { isClear, paint } from './paint.ts';
import { boxOn, overlap, type Sheet } from './sheet.ts';

const ZERO_WIDTH_SPACE = '\u200b';

function draw(sheet: Sheet, letters: Piece[], style: CSSStyleDeclaration): string {
  if (isClear(style.color)) return '';
  if (!sheet.halo) return drawLetters(letters, style, paint('fill', style.color));
  return drawLetters(letters, style, { ...paint('fill', sheet.halo), ...paint('stroke', sheet.halo) }, true);
}

/** A text node, each letter where the browser has put it. */
export function drawText(sheet: Sheet, node: Text, style: CSSStyleDeclaration): string {
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = measure('', style);
  const range = document.createRange();
  const letters: Piece[] = [];
  for (const { 0: text, index } of node.data.matchAll(/./gsu)) {
    range.setStart(node, index);
    range.setEnd(node, index + text.length);
    // After a line break, some browsers also give an empty box at the end of the line before.
    const rect = Array.from(range.getClientRects()).at(-1);
    if (!rect || text === ZERO_WIDTH_SPACE) continue;
    const box = boxOn(sheet, rect);
    const y = box.y + (box.height * ascent) / (ascent + descent);
    if (overlap(box, sheet.visible)) letters.push({ text, x: box.x, y, width: box.width });
  }
  return draw(sheet, letters, style);
}

/** The lines of a text area: each takes words until the next would not fit. */
function wrapped(value: string, room: number, style: CSSStyleDeclaration): string[] {
  const lines: string[] = [];
  for (const paragraph of value.split('\n')) {
    let line = '';
    for (const word of paragraph.split(/(?<=\s)(?=\S)/)) {
      if (line && measure(line + word.trimEnd(), style).width > room) {
        lines.push(line);
        line = '';
      }
      line += word;
    }
    lines.push(line);
  }
  return lines;
}

/** What a field holds. The browser does not say where its letters are, so they are laid out again. */
export function drawValue(
  sheet: Sheet,
  field: HTMLInputElement | HTMLTextAreaElement,
  box: Box,
  style: CSSStyleDeclaration,
): string {
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = measure('', style);
  const [left, right, top] = [style.paddingLeft, style.paddingRight, style.paddingTop].map(parseFloat);
  const room = field.clientWidth - left - right;
  const isArea = field instanceof HTMLTextAreaElement;
  const lineHeight = isArea ? parseFloat(style.lineHeight) || ascent + descent : box.height;
  const firstLine = box.y + (isArea ? field.clientTop + top - field.scrollTop : 0);
  const along = style.textAlign === 'center' ? 0.5 : ['right', 'end'].includes(style.textAlign) ? 1 : 0;
  const lines = (isArea ? wrapped(field.value, room, style) : [field.value]).flatMap((text, i) => {
    const { width } = measure(text, style);
    const spare = Math.max(0, room - width);
    const x = box.x + field.clientLeft + left + along * spare - field.scrollLeft;
    const y = firstLine + (i + 0.5) * lineHeight + (ascent - descent) / 2;
    return overlap({ x, y: y - ascent, width, height: ascent }, sheet.visible) ? { text, x, y, width } : [];
  });
  return draw(sheet, lines, style);
}
