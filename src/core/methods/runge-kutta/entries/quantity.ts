import Fraction from 'fraction.js';
import { formatCount } from '../../../base/format.ts';
import { LIMITS } from '../../../base/limits.ts';
import { digitCount, isZero, ONE, realRoot, SURD_DIGITS, toNumber } from './rational.ts';
import { digitsOf } from './spelling.ts';
import type { Expr } from '../../../expression/tree.ts';
import type { Coefficient } from '../tableau.ts';

/** An exact number with a bound on its distance from the intended one, carried along to first order. */
export type Quantity = Pick<Coefficient, 'exact' | 'uncertainty'>;

/** Gives up with a reason. The caller knows the place in the text. */
type Refuse = (reason: string) => never;

/** A decimal with this many digits may have been cut from a longer one. 0.5 and 0.161 are meant exactly. */
const CUT_DIGITS = 4;
const MAX_ROOT_INDEX = 12n;

export const TOO_MANY_DIGITS = `this number needs more than the limit of ${formatCount(LIMITS.exactDigits)} digits.`;

const size = (x: Quantity): number => Math.abs(toNumber(x.exact));

/** factor × uncertainty, where an exact number stays exact however large the factor is. */
const scaled = (uncertainty: number, factor: () => number): number =>
  uncertainty === 0 ? 0 : uncertainty * factor();

export interface Decimal {
  digits: string;
  /** The power of ten that the last digit stands for. */
  lastPlace: number;
  significant: number;
  hasPoint: boolean;
}

/** The parts of a lone number such as `-0.0125` or `1.25e-2`. */
export function splitDecimal(text: string): Decimal | undefined {
  const match = /^[-+]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(text);
  if (!match) return undefined;
  const [, whole, places = '', exponent = '0'] = match;
  const digits = whole + places;
  const significant = digits.replace(/^0+/, '').length;
  return { digits, lastPlace: Number(exponent) - places.length, significant, hasPoint: places !== '' };
}

export const isCut = ({ digits, significant, hasPoint }: Decimal): boolean =>
  hasPoint && significant > 0 && Math.max(significant, digits.length - 1) >= CUT_DIGITS;

function decimal(text: string, refuse: Refuse): Quantity {
  const parts = splitDecimal(text) ?? refuse(`expected a number, but found “${text}”.`);
  const { digits, lastPlace } = parts;
  if (Math.max(digits.length, Math.abs(lastPlace)) > LIMITS.exactDigits) refuse(TOO_MANY_DIGITS);
  const shift = 10n ** BigInt(Math.abs(lastPlace));
  const exact = lastPlace < 0 ? new Fraction(BigInt(digits), shift) : new Fraction(BigInt(digits) * shift);
  return { exact, uncertainty: isCut(parts) ? Number(`5e${lastPlace - 1}`) : 0 };
}

export const negate = (x: Quantity): Quantity => ({ exact: x.exact.neg(), uncertainty: x.uncertainty });

export const add = (x: Quantity, y: Quantity): Quantity => ({
  exact: x.exact.add(y.exact),
  uncertainty: x.uncertainty + y.uncertainty,
});

export const multiply = (x: Quantity, y: Quantity): Quantity => ({
  exact: x.exact.mul(y.exact),
  uncertainty: scaled(x.uncertainty, () => size(y)) + scaled(y.uncertainty, () => size(x)),
});

function invert(x: Quantity, refuse: Refuse): Quantity {
  if (isZero(x.exact) || (x.uncertainty > 0 && size(x) <= x.uncertainty))
    refuse('this is a division by zero.');
  return { exact: x.exact.inverse(), uncertainty: scaled(x.uncertainty, () => size(x) ** -2) };
}

function root(x: Quantity, index: bigint, refuse: Refuse): Quantity {
  if (index > MAX_ROOT_INDEX) refuse(`roots are taken up to the limit of the ${MAX_ROOT_INDEX}th.`);
  if (x.exact.s < 0n && index % 2n === 0n) refuse('this root of a negative number is not real.');
  const { root: exact, isExact } = realRoot(x.exact, index);
  const magnitude = Math.abs(toNumber(exact));
  const inherited = isZero(exact)
    ? x.uncertainty ** (1 / Number(index))
    : scaled(x.uncertainty, () => magnitude / (Number(index) * size(x)));
  return { exact, uncertainty: inherited + (isExact ? 0 : magnitude * 10 ** -SURD_DIGITS) };
}

function power(x: Quantity, exponent: Quantity, refuse: Refuse): Quantity {
  if (exponent.uncertainty > 0)
    refuse('an exponent must be a whole number or a fraction, such as 2 or (1/3).');
  const { s: sign, n, d: index } = exponent.exact;
  if (n === 0n) return { exact: ONE, uncertainty: 0 };
  const rooted = index === 1n ? x : root(x, index, refuse);
  const base = sign < 0n ? invert(rooted, refuse) : rooted;
  const { s, n: top, d: bottom } = base.exact;
  const longest = top > bottom ? top : bottom;
  const digitsEach = Math.min(Math.log10(Number(longest)), digitCount(longest));
  if (digitsEach * Number(n) > LIMITS.exactDigits) refuse(TOO_MANY_DIGITS);
  return {
    exact: new Fraction(
      (n % 2n === 0n ? 1n : s) * (top <= 1n ? top : top ** n),
      bottom === 1n ? 1n : bottom ** n,
    ),
    uncertainty: scaled(base.uncertainty, () => Number(n) * size(base) ** (Number(n) - 1)),
  };
}

/** The value of a number or an operation, given those of its arguments. */
export function quantityOf(node: Expr, [x, y]: Quantity[], refuse: Refuse): Quantity {
  if (node.kind !== 'apply') return decimal(digitsOf(node), refuse);
  if (node.op === 'negate') return negate(x);
  if (node.op === 'add') return add(x, y);
  if (node.op === 'subtract') return add(x, negate(y));
  if (node.op === 'multiply') return multiply(x, y);
  if (node.op === 'divide') return multiply(x, invert(y, refuse));
  return node.op === 'power' ? power(x, y, refuse) : root(x, node.op === 'sqrt' ? 2n : 3n, refuse);
}
