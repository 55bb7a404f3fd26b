import { INK, MUTED } from '../../ui/theme/colours.ts';

/** The markers of what a step's result is compared with. */
export const OTHER_RESULT = { colour: MUTED, shape: 'diamond', hollow: true } as const;
export const TRUE_RESULT = { colour: INK, hollow: true } as const;

export const DIGITS = 5;

/** Enough digits of `value` to show a change of `difference` in it. */
export function digitsToShow(value: number, difference: number): number {
  const needed = Math.ceil(Math.log10(Math.abs(value / difference))) + 3;
  return Number.isFinite(needed) ? Math.max(DIGITS, Math.min(16, needed)) : DIGITS;
}
