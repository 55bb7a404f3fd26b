import { expect, test } from 'vitest';
import { methodById, METHODS } from '../../catalog/methods.ts';
import { typedMethod } from '../../testing/tableaux.ts';
import { complex, distance, subtract, type Complex } from '../linalg/complex.ts';
import { boundaryCurves, regionBounds, visibleBounds } from './boundary.ts';
import { modulusAt, stabilityFunction } from './stability-function.ts';

const of = (id: string) => stabilityFunction(methodById(id));

/** How many times a closed curve goes around `centre`. */
function winding(curve: Complex[], centre: Complex): number {
  const rays = curve.map((z) => subtract(z, centre));
  const turns = rays.slice(1).map((b, i) => {
    const a = rays[i];
    return Math.atan2(a.re * b.im - a.im * b.re, a.re * b.re + a.im * b.im) / (2 * Math.PI);
  });
  return Math.abs(Math.round(turns.reduce((sum, turn) => sum + turn)));
}

test('Euler’s boundary is the unit circle around −1', () => {
  const [circle, ...others] = boundaryCurves(of('euler'));
  expect(others).toEqual([]);
  for (const z of circle) expect(distance(z, complex(-1))).toBeCloseTo(1, 12);
  const close = (ends: number[]) => ends.map((end) => expect.closeTo(end, 6));
  expect(regionBounds(of('euler'))).toEqual({ re: close([-2, 0]), im: close([-1, 1]) });
});

test('Dormand–Prince has two islands, and the frame holds them', () => {
  const R = of('dormand-prince-5-4');
  const centres = [complex(-1), complex(0.988, 3.672), complex(0.988, -3.672)];
  const enclosed = boundaryCurves(R).map((curve) => centres.map((centre) => winding(curve, centre)).join(''));
  expect(enclosed.toSorted()).toEqual(['001', '010', '100']);
  expect(regionBounds(R).re[0]).toBeCloseTo(-3.30657, 4);
  expect(regionBounds(R).im[1]).toBeGreaterThan(3.672);
});

test('a speck far out is found, and left out of the visible frame', () => {
  expect(regionBounds(of('prince-dormand-8-7')).re[1]).toBeGreaterThan(100);
  expect(visibleBounds(of('prince-dormand-8-7')).re[1]).toBeLessThan(5);
});

test.each(METHODS.filter(({ explicit }) => explicit))(
  '$id has closed curves, true to half a pixel in 1000',
  ({ id }) => {
    const R = of(id);
    const { re, im } = visibleBounds(R);
    const reach = Math.max(re[1] - re[0], im[1] - im[0]) / 2000;
    for (const curve of boundaryCurves(R)) {
      expect(curve.at(-1)).toBe(curve[0]);
      const strays = curve.slice(1).filter((b, i) => {
        const a = curve[i];
        const chord = distance(a, b);
        if (chord < reach) return false;
        const [x, y] = [(a.re + b.re) / 2, (a.im + b.im) / 2];
        const [dx, dy] = [((a.im - b.im) * reach) / chord, ((b.re - a.re) * reach) / chord];
        return !(modulusAt(R, complex(x + dx, y + dy)) < 1 && modulusAt(R, complex(x - dx, y - dy)) > 1);
      });
      expect(strays).toEqual([]);
    }
  },
);

test.each(['trapezoidal', 'gauss-4', 'gauss-6'])(
  'the boundary of %s is the imaginary axis, in a small frame',
  (id) => {
    const [axis, ...others] = boundaryCurves(of(id));
    expect(others).toEqual([]);
    expect(axis.filter(({ re, im }) => Math.abs(re) > 1e-9 * (1 + im * im))).toEqual([]);
    expect(axis[0].im).toBeLessThan(-100);
    expect(axis[axis.length - 1].im).toBeGreaterThan(100);
    expect(regionBounds(of(id)).im[1]).toBeLessThan(10);
  },
);

test('a constant R has no boundary, but still a frame', () => {
  const R = stabilityFunction(typedMethod('0 |; | 0'));
  expect(boundaryCurves(R)).toEqual([]);
  expect(regionBounds(R).re[0]).toBeLessThan(0);
});
