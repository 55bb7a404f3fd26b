import { expect, test } from 'vitest';
import { escapeXml, tag } from './xml.ts';

test('markup stays text, in content and in attributes', () => {
  expect(tag('text', { id: '"><', x: 1 / 3, y: undefined }, escapeXml('<b>&'))).toBe(
    '<text id="&#34;&#62;&#60;" x="0.333">&#60;b&#62;&#38;</text>',
  );
});

test('what XML forbids is replaced, and the rest of Unicode is kept', () => {
  expect(escapeXml('\0\u0008\u001b\ud800\uffff')).toBe('\ufffd'.repeat(5));
  expect(escapeXml('λ\t𝑦')).toBe('λ\t𝑦');
});
