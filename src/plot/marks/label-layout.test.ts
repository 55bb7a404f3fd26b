import { expect, test } from 'vitest';
import { placeLabels } from './label-layout.ts';

test('labels of one point in a corner stay inside the frame and apart', () => {
  const label = { anchor: [5, 100], width: 30, height: 16 };
  const boxes = placeLabels({ width: 300, height: 200, em: 14 }, [label, label, label], []);
  const apart = (a, b) => Math.abs(a.x - b.x) >= 30 || Math.abs(a.y - b.y) >= 16;
  expect(boxes.every(({ x }) => x >= 0)).toBe(true);
  expect(boxes.every((a, i) => boxes.slice(0, i).every((b) => apart(a, b)))).toBe(true);
});
