import table from './glyphs.data.json';
import { escapeXml, group, rounded, tag, type Attributes } from './xml.ts';

/** These three have the same widths, and nearly every computer has one of them. */
const SANS = "Arial, Helvetica, 'Liberation Sans', sans-serif";
const SERIF = "'Times New Roman', Times, 'Liberation Serif', serif";
const MONOSPACE = "'Courier New', Courier, 'Liberation Mono', monospace";
/** In em. */
const HALO_WIDTH = 0.25;

const FONTS: Record<string, Record<string, string | undefined> | undefined> = table.fonts;

/** Some text on one line: `x` is its left end and `y` its baseline. */
export interface Piece {
  text: string;
  x: number;
  y: number;
  width: number;
}

export type Font = Pick<CSSStyleDeclaration, 'fontFamily' | 'fontSize' | 'fontStyle' | 'fontWeight'>;

let ruler: CanvasRenderingContext2D | null | undefined;

export function measure(text: string, font: Font, family = font.fontFamily): TextMetrics {
  ruler ??= document.createElement('canvas').getContext('2d');
  if (!ruler) throw new Error('The browser does not let this page measure text.');
  ruler.font = `${font.fontStyle} ${font.fontWeight} ${font.fontSize} ${family}`;
  return ruler.measureText(text);
}

const isBold = ({ fontWeight }: Font) => Number(fontWeight) >= 600;
const katexFamily = ({ fontFamily }: Font) => /^"?KaTeX_(\w+)/.exec(fontFamily)?.[1];

function outlineOf(character: string, font: Font): string | undefined {
  const shape = `${isBold(font) ? 'Bold' : ''}${font.fontStyle === 'italic' ? 'Italic' : ''}` || 'Regular';
  return FONTS[`${katexFamily(font)}-${shape}`]?.[character];
}

/** Text that takes the room it has on screen. Some programs ignore `textLength`, so the spacing says it again. */
function words({ text, x, y, width }: Piece, font: Font): string {
  const family = katexFamily(font) ? SERIF : font.fontFamily.includes('monospace') ? MONOSPACE : SANS;
  const { fontFamily, fontSize, fontStyle } = font;
  const fontWeight = isBold(font) ? 'bold' : 'normal';
  const natural = measure(text, { fontFamily, fontSize, fontStyle, fontWeight }, family).width;
  const count = Array.from(text).length;
  const attributes = {
    x,
    y,
    'font-family': family,
    'font-size': parseFloat(fontSize),
    'font-weight': isBold(font) ? 'bold' : undefined,
    'font-style': fontStyle === 'normal' ? undefined : 'italic',
    ...(count > 1 && { textLength: width, 'letter-spacing': (width - natural) / count }),
  };
  return tag('text', attributes, escapeXml(text));
}

/** Letters that follow each other on a line, as one piece with no space at its ends. */
function joinLines(letters: Piece[]): Piece[] {
  const lines: Piece[] = [];
  let spaces = '';
  for (const letter of letters) {
    const line = lines.at(-1);
    if (/^\s+$/.test(letter.text)) {
      spaces += ' ';
      continue;
    }
    if (line && Math.abs(line.y - letter.y) < 1) {
      const right = Math.max(line.x + line.width, letter.x + letter.width);
      line.x = Math.min(line.x, letter.x);
      line.width = right - line.x;
      line.text += spaces + letter.text;
    } else lines.push({ ...letter });
    spaces = '';
  }
  return lines;
}

/** Mathematics as outlines, which need no font, and other words as text, which can still be edited. */
export function drawLetters(letters: Piece[], font: Font, ink: Attributes, isHalo = false): string {
  const size = parseFloat(font.fontSize);
  const scale = size / table.unitsPerEm;
  const rim = (em: number) => (isHalo ? { 'stroke-width': HALO_WIDTH * em } : {});
  function glyph(letter: Piece): string {
    const d = outlineOf(letter.text, font);
    if (!d) return letter.text.trim() && words(letter, font);
    const transform = `translate(${rounded(letter.x)} ${rounded(letter.y)}) scale(${rounded(scale, 5)})`;
    return tag('path', { transform, d, ...rim(table.unitsPerEm) });
  }
  const drawn = katexFamily(font) ? letters.map(glyph) : joinLines(letters).map((line) => words(line, font));
  return group({ ...ink, ...rim(size) }, drawn.join(''));
}
