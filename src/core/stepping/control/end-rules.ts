import type { Stride } from './pace.ts';

/** Fits a step of the wanted `size` into what is left up to `target`. False if the step is too short to take. */
export type EndRule = (
  t: number,
  size: number,
  target: number,
  afterRejection: boolean,
  stride: Stride,
) => boolean;

/** DOPRI5 gives up when 0.1·|h| ≤ 2.3e-16·|t|, and stretches a step by up to 1% to reach the end. */
export const LEAST_RELATIVE_STEP = 2.3e-15;
const STRETCH = 1.01;
/** scipy takes no step of fewer units in the last place of t. */
const LEAST_ULPS = 10;

export const stretchToEnd: EndRule = (t, size, target, afterRejection, stride) => {
  // Stretching a step that was just shortened could bring back the very one that failed.
  const lands = size * (afterRejection ? 1 : STRETCH) >= Math.abs(target - t);
  stride.h = lands ? target - t : Math.sign(target - t) * size;
  stride.end = lands ? target : t + stride.h;
  return lands || size > LEAST_RELATIVE_STEP * Math.abs(t);
};

/** Only ever shortens, and takes as h the difference that the two times really have. */
export const clipToEnd: EndRule = (t, size, target, afterRejection, stride) => {
  const least = size > LEAST_ULPS * Number.EPSILON * Math.abs(t) ? 0 : LEAST_ULPS * ulp(t);
  const direction = Math.sign(target - t);
  const end = t + direction * Math.max(size, least);
  stride.end = direction * (end - target) > 0 ? target : end;
  stride.h = stride.end - t;
  return !(afterRejection && size < least);
};

const ulp = (x: number): number =>
  Math.max(Number.EPSILON * 2 ** Math.floor(Math.log2(Math.abs(x))), Number.MIN_VALUE);

/** `rule`, but it never stretches a step beyond `longest` by more than a rounding. */
export const neverBeyond =
  (longest: number, rule: EndRule): EndRule =>
  (t, size, target, afterRejection, stride) => {
    const taken = rule(t, size, target, afterRejection, stride);
    const fits = Math.abs(stride.h) <= longest + 2 * ulp(stride.end);
    return fits ? taken : clipToEnd(t, size, target, afterRejection, stride);
  };
