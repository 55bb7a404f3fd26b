export type Interval = [number, number];

/** Takes a value on an axis to its pixel. */
export interface Scale {
  (value: number): number;
  invert: (pixel: number) => number;
  domain: () => Interval;
  range: () => Interval;
}

/** Exact at both ends. In a range with an end at 0, an infinite share gives NaN: it has no place on the axis. */
const between = (a: number, b: number, share: number) => a * (1 - share) + b * share;

/** A drag calls a scale ten thousand times a frame, which is too often for the five nested calls in one of d3's. */
export function linearScale(domain: Interval, range: Interval): Scale {
  const [from, to] = domain;
  const [start, end] = range;
  const scale = (value: number) => between(start, end, from === to ? 0.5 : (value - from) / (to - from));
  const invert = (pixel: number) => between(from, to, (pixel - start) / (end - start));
  return Object.assign(scale, { invert, domain: () => domain, range: () => range });
}

export function logScale(domain: Interval, range: Interval): Scale {
  const linear = linearScale([Math.log(domain[0]), Math.log(domain[1])], range);
  return Object.assign((value: number) => linear(Math.log(value)), {
    invert: (pixel: number) => Math.exp(linear.invert(pixel)),
    domain: () => domain,
    range: () => range,
  });
}
