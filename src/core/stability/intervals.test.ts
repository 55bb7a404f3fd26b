import { expect, test } from 'vitest';
import { methodById } from '../../catalog/methods.ts';
import { relativeError, respelt, typedMethod } from '../../testing/tableaux.ts';
import { imagStabilityInterval, realStabilityInterval } from './intervals.ts';
import { stabilityFunction } from './stability-function.ts';

function intervalsOf(text: string): number[] {
  const R = stabilityFunction(typedMethod(text));
  return [realStabilityInterval(R), imagStabilityInterval(R)];
}

const PUBLISHED = {
  euler: 2,
  'kutta-3': 2.5127453266183286,
  rk4: 2.785293563405282,
  'ssprk-10-4': 13.917047464637367,
  'fehlberg-4-5': 3.6777066213218945,
  'cash-karp-5-4': 3.7343596072347225,
  'tsitouras-5-4': 3.5068469938049547,
  'bogacki-shampine-5-4': 3.9879271987261333,
  'verner-6-5': 4.064777441244461,
  'fehlberg-7-8': 5.007588848940572,
  'prince-dormand-8-7': 5.166633619968106,
};

test.each(Object.entries(PUBLISHED))(
  '%s has the real interval that DiffEqDevTools.jl gives',
  (id, interval) => {
    expect(relativeError(realStabilityInterval(stabilityFunction(methodById(id))), interval)).toBeLessThan(
      1e-8,
    );
  },
);

test.each([3, 10, 40])('a Chebyshev polynomial of degree %d touches ±1 and goes on to 2s²', (s) => {
  // Horner's form of T_s(1 + z/s²): each stage feeds the next with the ratio of two coefficients.
  const ratio = (k: number) => `${s * s - k * k}/${(2 * k + 1) * (k + 1) * s * s}`;
  const stages = Array.from(
    { length: s - 1 },
    (_, i) => `${ratio(s - 1 - i)} | ${'0 '.repeat(i)}${ratio(s - 1 - i)};`,
  );
  expect(intervalsOf(`0 |; ${stages.join('')} | ${'0 '.repeat(s - 1)}1`)).toEqual([2 * s * s, 0]);
});

test.each(['gauss-4', 'gauss-6', 'lobatto-iiia-4', 'radau-iia-5', 'tr-bdf2'])(
  '%s is still unbounded at 7 digits',
  (id) => {
    expect(intervalsOf(respelt(id, ({ value }) => value.toFixed(7)))).toEqual([Infinity, Infinity]);
  },
);

test('cut decimals neither make nor lose an imaginary interval', () => {
  const at8 = (id: string) => intervalsOf(respelt(id, ({ value }) => value.toFixed(8)))[1];
  expect(at8('rk4')).toBeCloseTo(Math.sqrt(8), 7);
  // By bisection on one step with the cut numbers. The fractions give 0.997189.
  expect(at8('dormand-prince-5-4')).toBeCloseTo(0.9972023, 6);
  expect(at8('cash-karp-5-4')).toBe(0);
});

test.each([
  ['a step backwards', '0 |; | -1', [0, 0]],
  ['no step at all', '0 |; | 0', [Infinity, Infinity]],
  ['the θ-method at 1/4', '1/4 | 1/4; | 1', [4, 0]],
  ['a pole on the negative axis', '-1 | -1; | 1', [2 / 3, 0]],
])('%s has its intervals', (_, text, expected) => {
  expect(intervalsOf(text)).toEqual(expected);
});
