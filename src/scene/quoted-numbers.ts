import * as v from 'valibot';
import { tryReading } from '../core/base/input-error.ts';
import { evaluate } from '../core/expression/code/compile.ts';
import { parseConstant } from '../core/expression/constant.ts';

/** The number in a text such as "0.5" or "1/10". Any other value is left as it is, to be refused by name. */
export function unquoted(value: unknown): unknown {
  if (typeof value !== 'string' || value.trim() === '') return value;
  if (Number.isFinite(Number(value))) return Number(value);
  // "1e" has lost its exponent, and "1 000" is a thousand: neither is a product.
  if (/\de$|\d\s+\d/i.test(value)) return value;
  const number = tryReading(() => evaluate([parseConstant(value)])[0]).value;
  return Number.isFinite(number) ? number : value;
}

/** The comma of 1,000 could be a decimal one, or stand between thousands. */
export const DOUBTFUL_COMMA = /(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)/;

/** A number as a person types it, with a point for its decimal comma. Any other text is left as it is. */
export function withDecimalPoint(text: string): string {
  const pointed = text.replace(/(?<=\d),(?=\d)/g, '.');
  return DOUBTFUL_COMMA.test(text) || typeof unquoted(pointed) !== 'number' || /\.\d*\./.test(pointed)
    ? text
    : pointed;
}

/** A number, in quotes or not. */
export const numeric = (message: string) =>
  v.pipe(
    v.union([v.number(), v.string()], message),
    v.transform<number | string, unknown>(unquoted),
    v.number(message),
  );
