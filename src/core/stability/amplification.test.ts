import { expect, test } from 'vitest';
import { methodById } from '../../catalog/methods.ts';
import { complex, fromPolar } from '../linalg/complex.ts';
import { amplificationOf, inTwoHalves, magnified } from './amplification.ts';
import { largestStableStep } from './largest-step.ts';
import { stabilityFunction } from './stability-function.ts';

const of = (id: string) => amplificationOf(stabilityFunction(methodById(id)));
const pair = (re: number, im: number) => [complex(re, im), complex(re, -im)];

test('two half steps of Euler’s method multiply by (1 + z/2)²', () => {
  const halves = inTwoHalves(of('euler'));
  expect(halves.R.at(complex(-1, 2))).toEqual(complex(-0.75, 1));
  expect(halves.modulus(complex(-1, 2))).toBeCloseTo(1.25, 14);
  expect(halves.R.star(complex(-1, 2))).toBeCloseTo(Math.log(1.25) + 1, 14);
  expect(halves.realInterval).toBe(4);
  expect(halves.R.zeros[0].re).toBeCloseTo(-2, 14);
});

test('scaling moves poles and intervals with the region', () => {
  expect(magnified(of('trapezoidal'), 0.5).R.poles[0].re).toBeCloseTo(1, 14);
  expect(magnified(of('rk4'), 0.25).imagInterval).toBeCloseTo(Math.SQRT1_2, 14);
});

test.each([
  ['euler', 1],
  ['rk4', 4],
  ['radau-iia-5', 5],
  ['gauss-6', 6],
  ['dop853', 8],
])('the star of %s has p + 1 sectors, however close to 0', (id, p) => {
  for (const radius of [0.1, 1e-6]) {
    const inside = Array.from(
      { length: 360 },
      (_, k) => of(id).R.star(fromPolar(radius, ((k + 0.3) * Math.PI) / 180)) > 0,
    );
    expect(inside.filter((now, k) => now && !inside.at(k - 1))).toHaveLength(p + 1);
  }
});

test('the star’s series agrees with the closed form', () => {
  for (const x of [-0.9, 0.5, 0.99, 1.5])
    expect(of('trapezoidal').R.star(complex(x))).toBeCloseTo(Math.log((2 + x) / (2 - x)) - x, 14);
});

test('Euler’s method is stable up to h = −2 Re λ/|λ|²', () => {
  for (const [re, im] of [
    [-50, 0],
    [-1, 1],
    [-3, 40],
    [-1e-3, 1],
  ])
    expect(largestStableStep(of('euler'), pair(re, im)) / ((-2 * re) / (re * re + im * im))).toBeCloseTo(
      1,
      8,
    );
});

test('on an oscillator, even one whose eigenvalues are rounded off the axis', () => {
  for (const re of [0, 1e-16, -1e-16]) {
    const limits = ['euler', 'heun', 'kutta-3', 'rk4', 'trapezoidal'].map((id) =>
      largestStableStep(of(id), pair(re, 2)),
    );
    expect(limits).toEqual([
      0,
      0,
      expect.closeTo(Math.sqrt(3) / 2, 12),
      expect.closeTo(Math.SQRT2, 12),
      Infinity,
    ]);
  }
});

test('a mode that barely grows sets the limit of one that does not grow', () => {
  expect(largestStableStep(of('rk4'), pair(0.001, 100))).toBeCloseTo((2 * Math.SQRT2) / 100, 5);
  expect(largestStableStep(of('kutta-3'), pair(1e-4, 10))).toBeCloseTo(Math.sqrt(3) / 10, 4);
  // 1 + 2ah + |λ|²h² = e^(4ah), to first order in ah.
  expect(largestStableStep(of('euler'), pair(0.001, 100)) / 2e-7).toBeCloseTo(1, 3);
});

test('on a growing mode an implicit step is limited before its pole', () => {
  const z = 10 * largestStableStep(of('backward-euler'), [complex(10)]);
  expect(z).toBeGreaterThan(0.5);
  expect(1 / (1 - z)).toBeCloseTo(Math.exp(2 * z), 8);
  expect(largestStableStep(of('rk4'), [complex(10)])).toBe(Infinity);
});

test('A-stable methods, modes that outgrow the step and constant ones set no limit', () => {
  for (const id of ['trapezoidal', 'gauss-6', 'radau-iia-5'])
    expect(largestStableStep(of(id), pair(-1e-3, 7))).toBe(Infinity);
  expect(largestStableStep(of('euler'), [complex(0), ...pair(1, 1)])).toBe(Infinity);
  expect(largestStableStep(of('euler'), [complex(100), complex(-4), complex(-1)])).toBe(0.5);
});
