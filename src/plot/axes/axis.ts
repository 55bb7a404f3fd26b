import { formatNumber } from '../../core/base/format.ts';
import { roundValues } from '../../ui/controls/round-values.ts';
import { linearScale, logScale, type Interval, type Scale } from './scale.ts';

export type { Interval, Scale };

export interface Axis {
  domain: Interval;
  /** TeX. */
  label: string;
  log?: boolean;
}

/** Beyond this, the differences that a scale takes would overflow. */
const LARGEST = 1e300;
/** An axis shorter than this part of its values shows only rounding. */
export const FINEST = 1e-14;

export const scaleFor = ({ domain, log }: Axis, range: Interval): Scale =>
  (log ? logScale : linearScale)(domain, range);

/** The least and greatest finite value. With none, the interval is empty: [∞, −∞]. */
export function extent(values: Iterable<number>): Interval {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** A domain that holds the values with some room to spare, and is never empty. */
export function fit(values: Iterable<number>, margin = 0.06): Interval {
  const [low, high] = extent(values).map((end) => Math.max(-LARGEST, Math.min(LARGEST, end)));
  if (low > high) return [-1, 1];
  const size = Math.max(Math.abs(low), Math.abs(high));
  const room = high - low > FINEST * size ? margin * (high - low) : size / 2 || 1;
  return [low - room, high + room];
}

/** The same for a logarithmic axis, which spans at least `decades`. Values that are not positive are left out. */
export function fitLog(values: Iterable<number>, decades = 1): Interval {
  const [low, high] = extent(Array.from(values, Math.log10));
  if (low > high) return [10 ** -decades, 1];
  const room = Math.max(0.07 * (high - low), (decades - (high - low)) / 2);
  return [Math.max(1 / LARGEST, 10 ** (low - room)), Math.min(LARGEST, 10 ** (high + room))];
}

export interface Tick {
  value: number;
  text: string;
}

function linearTicks(low: number, high: number, count: number): Tick[] {
  const values = roundValues(low, high, count);
  const step = values.length > 1 ? values[1] - values[0] : high - low;
  const size = Math.max(Math.abs(low), Math.abs(high));
  // One style for the whole axis: 0.0005 beside 0.001, and not 5×10⁻⁴.
  if (size >= 1e-3 && step >= 1e-5 && step < 1e-3) {
    const places = Math.ceil(-Math.log10(step) - 0.01);
    return values.map((value) => ({ value, text: value.toFixed(places).replace('-', '−') }));
  }
  const digits = Math.ceil(Math.log10(size / step)) + 2;
  return values.map((value) => ({
    value,
    text: formatNumber(value, Math.min(Math.max(digits || 1, 1), 16)),
  }));
}

function logTicks(low: number, high: number, count: number): Tick[] {
  const decades = Math.log10(high) - Math.log10(low);
  if (decades < 0.7) return linearTicks(low, high, count);
  const stride = Math.max(1, Math.ceil(decades / (Math.max(count, 3) + 1)));
  const mantissas = 3 * decades <= count + 1 ? [1, 2, 5] : decades < 2 ? [1, 3] : [1];
  const values = [];
  for (let power = stride * Math.floor(Math.log10(low) / stride); 10 ** power <= high; power += stride) {
    values.push(...mantissas.map((mantissa) => Number(`${mantissa}e${power}`)));
  }
  return values
    .filter((value) => value >= low && value <= high)
    .map((value) => ({ value, text: formatNumber(value) }));
}

/** About `count` round values on the axis. */
export function ticksOf({ domain, log }: Axis, count: number): Tick[] {
  return (log ? logTicks : linearTicks)(Math.min(...domain), Math.max(...domain), Math.max(2, count));
}
