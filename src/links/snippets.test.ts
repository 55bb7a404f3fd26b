import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SLIDE_TOOLS, snippet } from './snippets.ts';

const plain = { source: { file: 'rk4.html' }, title: 'RK4', bridge: 'bridge();' };
const decoded = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

test('a title stays inside its attribute, on one line, and reads back as typed', () => {
  const piece = fc.constantFrom('"', '<', '>', '&#34;', '\n', '```', '{{', '$', '\\', '</iframe>', 'é', ' ');
  fc.assert(
    fc.property(fc.constantFrom(...SLIDE_TOOLS), fc.string({ unit: piece }), (tool, title) => {
      const text = snippet(tool, { ...plain, title });
      const [, written] = /title="([^"<>`{}$\n]*)"/.exec(text);
      expect(decoded(written)).toBe(title);
      expect(text.replace(`title="${written}"`, 'title="RK4"')).toBe(snippet(tool, plain));
    }),
    { seed: 4 },
  );
});

test('Quarto is told to leave the frame alone', () => {
  expect(snippet('quarto', plain)).toMatch(/^```\{=html\}\n<iframe [^>]*data-external="1"[^]*\n```\n$/);
});

test('Slidev gets no script, and finds the file in its public folder', () => {
  expect(snippet('slidev', plain)).not.toContain('<script');
  expect(snippet('slidev', plain)).toContain(' src="/rk4.html"');
});
