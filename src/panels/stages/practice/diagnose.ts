import { InputError } from '../../../core/base/input-error.ts';
import { evaluate } from '../../../core/expression/code/compile.ts';
import { parseConstant } from '../../../core/expression/constant.ts';
import { FEWEST_DIGITS, halfUnit, rounded, type NumberQuestion } from './question.ts';

/** The value of a number, or of a formula such as 1 + 0.8*1.25. */
export function readAnswer(text: string): number {
  const [value] = evaluate([parseConstant(text)]);
  if (!Number.isFinite(value)) throw new InputError('This does not come to a finite number.');
  return value;
}

/** A hint about the mistake that leads to `guess`, or nothing if it is right. */
export function diagnose(question: NumberQuestion, guess: number): string | undefined {
  const { answer, digits, slack, slips, hint } = question;
  const gives = (value: number, to: number) => Math.abs(guess - value) <= halfUnit(value, to) + slack;
  if (gives(answer, digits)) return undefined;
  const slipTo = (to: number) => slips.find(({ value }) => gives(value, to))?.hint;
  const cutShort = Array.from({ length: digits - 2 }, (_, i) => rounded(answer, i + 2)).includes(guess);
  const close = `That is close. Keep more digits as you work, and give at least ${digits}.`;
  return (
    slipTo(digits) ??
    (cutShort ? close : undefined) ??
    (gives(-answer, digits) ? 'The size is right, but the sign is not.' : undefined) ??
    (gives(answer, Math.max(2, digits - 1)) ? close : undefined) ??
    slipTo(FEWEST_DIGITS) ??
    hint
  );
}
