// Writes the outlines that exported pictures use for mathematics. Run it again after a change of KaTeX's fonts.
import { readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'opentype.js/dist/opentype.mjs';

const TABLE = 'src/plot/export/glyphs.data.json';
const UNITS_PER_EM = 320;

const DIGITS = '0123456789';
const LATIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const CAPITAL_GREEK = 'ΓΔΘΛΞΠΣΥΦΨΩ';
const LARGE = '()[]{⌊⌋⌈⌉∣';

const GLYPHS = {
  'Main-Regular': `${DIGITS}${LATIN}${CAPITAL_GREEK}!%'()*+,-./:;<=>?[]^_{|}~¬±×÷ˆˉ˙˜–’…′←→∂∈−∗∘∞∣∥∧∨∼≈≤≥⊤⋅⋯⌈⌉⌊⌋ℓ\ue020`,
  'Math-Italic': `${LATIN}αβγδεζηθικλμνξοπρστυφχψωϑϕϵ`,
  'Main-Bold': 'fkyY',
  'Size1-Regular': `${LARGE}∑∥`,
  'Size2-Regular': `${LARGE}∑`,
  'Size3-Regular': LARGE,
  'Size4-Regular': LARGE,
};

/** Relative path data in whole units. A control point that mirrors the one before is left out, as `t` allows. */
function outline(glyph) {
  let [path, at, mirrored, last] = ['', [0, 0], undefined, ''];
  function add(command, ...points) {
    const numbers = points.flatMap(([x, y]) => [x - at[0], y - at[1]]);
    path += (command === last ? ' ' : command) + numbers.join(' ');
    [at, last] = [points.at(-1), command];
  }
  for (const { type, x, y, x1, y1 } of glyph.getPath(0, 0, UNITS_PER_EM).commands) {
    const to = [x, y].map(Math.round);
    if (type === 'Q') {
      const smooth = mirrored && Math.hypot(mirrored[0] - x1, mirrored[1] - y1) < 1.6;
      const control = smooth ? mirrored : [x1, y1].map(Math.round);
      if (smooth) add('t', to);
      else add('q', control, to);
      mirrored = [2 * to[0] - control[0], 2 * to[1] - control[1]];
    } else if (type === 'M' || (type === 'L' && String(to) !== String(at))) {
      add(type.toLowerCase(), to);
      mirrored = undefined;
    }
  }
  return path.replaceAll(' -', '-');
}

const records = Object.entries(GLYPHS).map(([name, characters]) => {
  const file = readFileSync(`node_modules/katex/dist/fonts/KaTeX_${name}.ttf`);
  const font = parse(new Uint8Array(file).buffer);
  const present = Array.from(characters).filter((character) => font.charToGlyphIndex(character) > 0);
  const lines = present.map((character) => `"${character}":"${outline(font.charToGlyph(character))}"`);
  return `"${name}":{\n${lines.join(',\n')}\n}`;
});
const source = "Outlines from KaTeX's fonts, under KaTeX's licence. Written by scripts/glyphs.js.";
writeFileSync(
  TABLE,
  `{"source":"${source}","unitsPerEm":${UNITS_PER_EM},"fonts":{\n${records.join(',\n')}\n}}\n`,
);
