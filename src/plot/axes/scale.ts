import { scaleLinear, scaleLog, type ScaleContinuousNumeric } from 'd3-scale';

export type Interval = [number, number];

/** Takes a value on an axis to its pixel, and one that has no place on the axis to NaN. */
export type Scale = ScaleContinuousNumeric<number, number>;

export const linearScale = (domain: Interval, range: Interval): Scale =>
  scaleLinear(domain, range).unknown(NaN);

export const logScale = (domain: Interval, range: Interval): Scale => scaleLog(domain, range).unknown(NaN);
