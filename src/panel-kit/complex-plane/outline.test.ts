import { expect, test } from 'vitest';
import { METHODS, methodById } from '../../catalog/methods.ts';
import { complex } from '../../core/linalg/complex.ts';
import { amplificationOf, magnified } from '../../core/stability/amplification.ts';
import { stabilityFunction } from '../../core/stability/stability-function.ts';
import { linearScale } from '../../plot/axes/scale.ts';
import { stableOutline } from './outline.ts';

const SIZE = 400;

function frameAround(re, im, radius) {
  const x = linearScale([re - radius, re + radius], [0, SIZE]);
  return { x, y: linearScale([im - radius, im + radius], [SIZE, 0]), width: SIZE, height: SIZE, em: 14 };
}

/** Whether the even–odd rule fills a pixel. */
function fillOf(path) {
  const rings = path
    .replace(/M([-\d]+),([-\d]+)H(\d+)V(\d+)H[-\d]+/, 'M$1,$2L$3,$2L$3,$4L$1,$4')
    .split('Z')
    .map((ring) => (ring.match(/[-\d.]+,[-\d.]+/g) ?? []).map((point) => point.split(',').map(Number)));
  const edges = rings.flatMap((ring) => ring.map((point, i) => [ring.at(i - 1), point]));
  const crosses = ([a, b], px, py) =>
    a[1] > py !== b[1] > py && px < a[0] + ((b[0] - a[0]) * (py - a[1])) / (b[1] - a[1]);
  return (px, py) => edges.filter((edge) => crosses(edge, px, py)).length % 2 === 1;
}

/** The pixels of a grid that are filled wrongly, leaving out those within half a pixel of the boundary. */
function wrongPixels(frame, region) {
  const isFilled = fillOf(stableOutline(frame, region));
  const isStable = (px, py) => region.modulus(complex(frame.x.invert(px), frame.y.invert(py))) <= 1;
  const places = Array.from({ length: 24 }, (_, i) => 3.37 + 17.03 * i);
  return places
    .flatMap((px) => places.map((py) => [px, py]))
    .filter(([px, py]) =>
      [-0.5, 0.5].every((dx) => [-0.5, 0.5].every((dy) => isStable(px + dx, py + dy) !== isFilled(px, py))),
    );
}

const regionOf = (id) => magnified(amplificationOf(stabilityFunction(methodById(id))), 1);

test('the outline of every small method fills just the stable points', () => {
  const ids = METHODS.filter(({ stages }) => stages <= 7).map(({ id }) => id);
  expect(ids).toContain('backward-euler');
  for (const id of ids) expect(wrongPixels(frameAround(0, 0, 7), regionOf(id)), id).toEqual([]);
});

test('zoomed in past what was traced, it is still sharp', () => {
  expect(wrongPixels(frameAround(-2.7853, 0, 0.001), regionOf('rk4'))).toEqual([]);
});

test('a traced boundary is drawn without sampling the plane', () => {
  const region = regionOf('rk4');
  let samples = 0;
  stableOutline(frameAround(0, 0, 4), { ...region, modulus: (z) => (samples++, region.modulus(z)) });
  expect(samples).toBe(1);
});
