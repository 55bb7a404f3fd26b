import { formatCount, formatNumber, numberTex } from '../core/base/format.ts';
import { splitAtDollars } from '../core/base/prose.ts';
import { evaluate } from '../core/expression/code/compile.ts';
import { parseConstant } from '../core/expression/constant.ts';
import { number, substitute } from '../core/expression/tree.ts';

export type Values = Record<string, number>;

/** A condition has the value 1 if it holds. Throws an `InputError` for a formula that cannot be read. */
export function valueOf(formula: string, values: Values): number {
  const numbers = new Map(Object.entries(values).map(([name, value]) => [name, number(value)]));
  return evaluate(substitute([parseConstant(formula, [...numbers.keys()])], numbers))[0];
}

const DIGITS = 3;
const LARGEST_COUNT = 1e7;
const PLACEHOLDER = /\{\{([^{}:]+)(?::([1-9]|1[0-6]))?\}\}/g;

/** Puts numbers for {{formula}} and {{formula:digits}}. A whole number keeps all its digits. */
export function withNumbers(prose: string, values: Values): string {
  const fill = (piece: string, inMaths: boolean) =>
    piece.replace(PLACEHOLDER, (_, formula: string, digits?: string) => {
      const value = valueOf(formula, values);
      if (!digits && Number.isInteger(value) && value >= 0 && value < LARGEST_COUNT)
        return inMaths ? `{${value}}` : formatCount(value);
      return inMaths
        ? `{${numberTex(value, Number(digits ?? DIGITS))}}`
        : formatNumber(value, Number(digits ?? DIGITS));
    });
  return splitAtDollars(prose)
    .map((piece, i) => fill(piece, i % 2 === 1))
    .join('$');
}

/** Leaves a gap about as wide as each number, until the numbers are known. */
export const withGaps = (prose: string): string =>
  splitAtDollars(prose)
    .map((piece, i) =>
      piece.replace(PLACEHOLDER, i % 2 === 1 ? '{\\phantom{0.00}}' : '\u2007'.repeat(DIGITS + 1)),
    )
    .join('$');
