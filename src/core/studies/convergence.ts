import type { Reading } from './sweep-point.ts';

/** error ≈ constant · h^slope, for h between `from` and `to`. */
export interface Fit {
  slope: number;
  constant: number;
  from: number;
  to: number;
}

/** An error below this share of the solution that has stopped falling is rounding, amplified by the problem. */
const STALL_LEVEL = 1e-9;
/** Errors this close to the level at which they stall have a share of rounding in them. */
const STALL_MARGIN = 5;
/** Below this slope an error is not falling. */
const LEAST_SLOPE = 0.25;

/** The stretches to look for, best first: so many points, whose slopes differ by at most this share. */
const STRETCHES = [
  { points: 4, spread: 0.06 },
  { points: 3, spread: 0.06 },
  { points: 3, spread: 0.15 },
];

/**
 * Readings from coarse to fine, with those relabelled that show only rounding: the tail
 * from which more work gains nothing. `size` is that of the solution.
 */
export function withStall(readings: Reading[], size: number): Reading[] {
  const values = readings.map((reading) => (reading.kind === 'measured' ? reading.value : Infinity));
  const least = Math.min(...values);
  const start = values.indexOf(least);
  const tail = values.slice(start).filter((value) => value < STALL_LEVEL * size);
  if (tail.length < 2) return readings;
  const floor = Math.max(...tail);
  return readings.map((reading, i) =>
    values[i] <= (i < start ? STALL_MARGIN * least : floor)
      ? { kind: 'rounding', value: values[i], floor }
      : reading,
  );
}

function leastSquares(points: [logH: number, logError: number][]): Fit {
  const mean = (of: (x: number, y: number) => number) =>
    points.reduce((sum, [x, y]) => sum + of(x, y), 0) / points.length;
  const [meanX, meanY] = [mean((x) => x), mean((_, y) => y)];
  const slope = mean((x, y) => (x - meanX) * (y - meanY)) / mean((x) => (x - meanX) ** 2);
  const hs = points.map(([x]) => Math.exp(x));
  return { slope, constant: Math.exp(meanY - slope * meanX), from: Math.min(...hs), to: Math.max(...hs) };
}

/**
 * The slope of the finest straight stretch of measured errors, given from coarse to fine.
 * It is not told the method's order, so it cannot favour a stretch that agrees with it.
 */
export function fitSlope(sweep: { h: number; reading: Reading }[]): Fit | undefined {
  const logs = sweep.map(({ h, reading }): [number, number] => [
    Math.log(h),
    reading.kind === 'measured' ? Math.log(reading.value) : NaN,
  ]);
  for (let end = logs.length; end > 0; end--) {
    for (const { points, spread } of STRETCHES) {
      if (points > end) continue;
      const stretch = logs.slice(end - points, end);
      const slopes = stretch.slice(1).map(([x, y], i) => (y - stretch[i][1]) / (x - stretch[i][0]));
      const [low, high] = [Math.min(...slopes), Math.max(...slopes)];
      if (low > LEAST_SLOPE && high - low <= spread * high) return leastSquares(stretch);
    }
  }
  return undefined;
}
