import { expect, test } from 'vitest';
import { linearScale } from '../../plot/axes/scale.ts';
import { levelSets } from './level-sets.ts';

test.each([1.5, 1e-9])('Euler’s circle is drawn to a tenth of a pixel in a window of radius %d', (radius) => {
  const x = linearScale([-1.6 - radius, -1.6 + radius], [0, 300]);
  const y = linearScale([0.8 - radius, 0.8 + radius], [300, 0]);
  const [path] = levelSets(
    { x, y, width: 300, height: 300, em: 14 },
    (z) => -Math.hypot(1 + z.re, z.im),
    [-1],
  );
  const misses = path
    .match(/[-\d.]+,[-\d.]+/g)
    .map((point) => point.split(',').map(Number))
    .filter((point) => point.every((pixel) => pixel >= 0 && pixel <= 300))
    .map(([px, py]) => (Math.abs(Math.hypot(1 + x.invert(px), y.invert(py)) - 1) * 150) / radius);
  expect(misses.length).toBeGreaterThan(100);
  expect(Math.max(...misses)).toBeLessThan(0.1);
});
