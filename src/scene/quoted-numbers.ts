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

/** A number, in quotes or not. */
export const numeric = (message: string) =>
  v.pipe(
    v.union([v.number(), v.string()], message),
    v.transform<number | string, unknown>(unquoted),
    v.number(message),
  );
