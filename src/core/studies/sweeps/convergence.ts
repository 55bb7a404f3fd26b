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

/** An error above this share of the solution is far from its leading term, however straight its line. */
const SMALL = 0.05;
/** The size to give for |estimate/error − 1|, which is small once it is under 1/2. */
export const RATIO_SIZE = 0.5 / SMALL;

/** A slope within this share of the order, or within `least`, agrees with it. */
const NEAR_ORDER = { share: 0.06, least: 0.2 };
/** The successive slopes of a stretch that agrees with the order may differ by this share. */
const USUAL_SPREAD = 0.1;
/** Those of a stretch that contradicts it may differ by only this much. */
const TIGHT_SPREAD = 0.1;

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

const isWhole = (slope: number) => Math.abs(slope - Math.round(slope)) <= TIGHT_SPREAD / 2;

export const isSmall = (reading: Reading, size: number): boolean =>
  reading.kind === 'measured' && reading.value <= SMALL * size;

/**
 * The slope of the asymptotic stretch of a sweep, given from coarse to fine; none if it has not reached one.
 * `size` is that of the solution. Two terms of the error can imitate any slope over a few points, so a slope that
 * is not the `order` needs a longer and straighter stretch. Without an order, any whole number is expected.
 */
export function fitSlope(
  sweep: { h: number; reading: Reading }[],
  size: number,
  order?: number,
): Fit | undefined {
  const logs = sweep.map(({ h, reading }): [number, number] => [
    Math.log(h),
    'value' in reading && isSmall(reading, size) ? Math.log(reading.value) : NaN,
  ]);

  /** The line through so many points before `end`, if their slopes differ by at most `spread`. */
  function line(end: number, points: number, spread: (slope: number) => number): Fit | undefined {
    if (points > end) return undefined;
    const stretch = logs.slice(end - points, end);
    const slopes = stretch.slice(1).map(([x, y], i) => (y - stretch[i][1]) / (x - stretch[i][0]));
    const [low, high] = [Math.min(...slopes), Math.max(...slopes)];
    return low > LEAST_SLOPE && high - low <= spread(high) ? leastSquares(stretch) : undefined;
  }
  const usual = (slope: number) => USUAL_SPREAD * slope;
  const tight = () => TIGHT_SPREAD;
  const agrees = ({ slope }: Fit, expected = order ?? Math.round(slope)) =>
    Math.abs(slope - expected) <= Math.max(NEAR_ORDER.least, NEAR_ORDER.share * expected);

  const finest = sweep.findLastIndex(({ reading }) => reading.kind === 'measured') + 1;
  // The last point above the floor may have a share of rounding in it.
  const ends = finest < sweep.length && 'floor' in sweep[finest].reading ? [finest, finest - 1] : [finest];
  for (const end of ends) {
    const fit = [4, 3].map((points) => line(end, points, usual)).find((one) => one && agrees(one));
    if (fit) return fit;
  }
  for (const end of ends) {
    const fit = line(end, end === finest ? 4 : 5, tight);
    // A gain of order is a term that vanishes, and so a whole number.
    if (fit && (fit.slope < (order ?? Infinity) || isWhole(fit.slope))) return fit;
  }
  // On a stiff problem the order is reduced over a long range, and recovers only at the very shortest steps.
  for (let end = finest; end > 0; end--) {
    const fit = line(end, 6, tight);
    if (fit) return agrees(fit) || fit.slope < (order ?? 0) ? fit : undefined;
  }
  return undefined;
}
