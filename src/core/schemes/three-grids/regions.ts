export type Range = readonly [low: number, high: number];

/** Dekker & Verwer 1982, Table 11, chosen for order 5. The first is for r_est, the others for r_true. */
export const TRUSTED: Range = [0.6, 1.3];
export const GOOD: Range = [Math.SQRT1_2, Math.SQRT2];
export const ROUGHLY_RIGHT: Range = [1 / 4, 4];

/** NaN, as from 0/0, is in no range. */
export const within = (ratio: number, [low, high]: Range): boolean => ratio >= low && ratio <= high;

export const REGIONS = [
  { numeral: 'I', name: 'rightly trusted' },
  { numeral: 'II', name: 'false alarm' },
  { numeral: 'III', name: 'caught' },
  { numeral: 'IV', name: 'missed' },
  { numeral: 'V', name: 'badly missed' },
] as const;

/** An index into `REGIONS`. */
export function regionOf(rTrue: number, rEst: number): number {
  const trusted = within(rEst, TRUSTED);
  if (within(rTrue, GOOD)) return trusted ? 0 : 1;
  if (!trusted) return 2;
  return within(rTrue, ROUGHLY_RIGHT) ? 3 : 4;
}
