import fc from 'fast-check';
import { expect, test } from 'vitest';
import { extent } from '../axes/axis.ts';
import { layOut } from '../viewport.ts';
import { linePath } from './path.ts';
import { earlyPeak, extentOf, seriesOf, thinned } from './series.ts';

const frameFor = (x, y) =>
  layOut({ width: 400, height: 300, em: 14 }, { domain: x, label: '' }, { domain: y, label: '' }, false);

test.each([1, -1])('thinning a million points keeps each spike (direction %d)', (direction) => {
  const spikes = new Map([
    [123_457, 9],
    [900_001, -7],
  ]);
  const series = { length: 1e6, x: (i) => direction * i, y: (i) => spikes.get(i) ?? Math.sin(i) };
  const points = thinned(series, frameFor(extent([0, direction * 1e6]), [-10, 10]));
  expect(points.length).toBeLessThan(2000);
  expect(extent(points.map(([, y]) => y))).toEqual([-7, 9]);
});

test('the remembered extent of any stretch is the true one', () => {
  fc.assert(
    fc.property(fc.array(fc.double(), { maxLength: 400, size: 'max' }), fc.nat(400), (values, from) => {
      const sameZero = (interval) => interval.map((end) => end + 0);
      expect(sameZero(extentOf(seriesOf(values, values), from))).toEqual(
        sameZero(extent(values.slice(from))),
      );
    }),
    { seed: 7 },
  );
});

test('a line is cut near its frame, and broken where it has no value', () => {
  const viewport = { ...frameFor([0, 1], [0, 1]), width: 100, height: 100, x: (x) => x, y: (y) => y };
  expect(
    linePath(viewport, [
      [0, 0],
      [10, 10],
      [20, NaN],
      [30, 30],
      [40, 1e200],
    ]),
  ).toBe('M0,0L10,10M30,30L30,120');
});

test('the early peak goes by x, not by the points that crowd at a pole', () => {
  expect(earlyPeak(seriesOf([0, 0.5, 0.9, 0.99, 0.999, 1], [1, 2, 10, 100, 1000, 1e9]), 0.5)).toBe(2);
});
