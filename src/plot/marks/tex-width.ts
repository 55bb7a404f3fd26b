/** The width of typeset TeX in em, near enough to keep labels apart without measuring the page. */
export function texWidth(tex: string): number {
  const glyphs = tex
    .replace(/\\(text|mathrm|operatorname|hat|tilde|left|right|textcolor\{[^}]*\})/g, '')
    .replace(/\\[a-zA-Z]+\s?/g, 'M')
    .replace(/[{}^_]|\\[,;!]/g, '');
  let width = 0.2;
  for (const glyph of glyphs)
    width += '=+<>'.includes(glyph) ? 1.1 : glyph === 'M' ? 0.8 : ' .,|il()'.includes(glyph) ? 0.33 : 0.55;
  return width;
}
