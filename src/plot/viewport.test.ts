import { expect, test } from 'vitest';
import { layOut } from './viewport.ts';

const EM = 14;

test.each([
  { domain: [3, 1e5], label: '\\text{evaluations}', log: true },
  { domain: [2e-5, 0.1], label: '\\text{expected accuracy}', log: true },
  { domain: [-7, 4], label: '\\operatorname{Re} z' },
  { domain: [0, 8], label: 't' },
])('an axis of $label has two numbers or more, clear of each other, at any width from a phone’s', (x) => {
  for (let width = 300; width < 900; width += 10) {
    const layout = layOut(
      { width, height: 200, em: EM },
      x,
      { domain: [1e-14, 1], label: 'y', log: true },
      false,
    );
    const places = layout.xLabels.map(({ value }) => layout.x(value));
    expect(places.length, `${width} px`).toBeGreaterThan(1);
    expect(places[1] - places[0], `${width} px`).toBeGreaterThan(2 * EM);
  }
});
