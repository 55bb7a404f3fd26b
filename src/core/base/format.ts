const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

/** Numbers with these powers of ten are written out; the others get an exponent. */
const PLAIN_EXPONENTS = { least: -3, most: 5 };

/** What stands for the result of 0/0 or ∞ − ∞, where a caller has no better word. */
const NO_VALUE = 'no value';

export const superscript = (n: number): string =>
  String(n).replace(/./g, (digit) => (digit === '-' ? '⁻' : SUPERSCRIPTS[Number(digit)]));

export const subscript = (n: number): string =>
  String(n).replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]);

/** `x` rounded to `digits` significant digits, without trailing zeros. An exponent of 0 is not written. */
function split(x: number, digits: number): { mantissa: string; exponent: number } {
  const [mantissa, exponent] = x
    .toExponential(digits - 1)
    .split('e')
    .map(Number);
  const plain = exponent >= PLAIN_EXPONENTS.least && exponent <= Math.max(PLAIN_EXPONENTS.most, digits - 1);
  return plain
    ? { mantissa: String(Number(x.toPrecision(digits))), exponent: 0 }
    : { mantissa: String(mantissa), exponent };
}

/** A number for a sentence or a table: −1.25, 3.1×10⁻⁷, 10⁻⁶. */
export function formatNumber(x: number, digits = 4): string {
  if (Number.isNaN(x)) return NO_VALUE;
  if (x < 0) return `−${formatNumber(-x, digits)}`;
  if (x === Infinity) return '∞';
  const { mantissa, exponent } = split(x, digits);
  if (exponent === 0) return mantissa;
  return `${mantissa === '1' ? '' : `${mantissa}×`}10${superscript(exponent)}`;
}

/** The same number as TeX. */
export function numberTex(x: number, digits = 4): string {
  if (Number.isNaN(x)) return `\\text{${NO_VALUE}}`;
  if (x < 0) return `-${numberTex(-x, digits)}`;
  if (x === Infinity) return '\\infty';
  const { mantissa, exponent } = split(x, digits);
  if (exponent === 0) return mantissa;
  return `${mantissa === '1' ? '' : `${mantissa}{\\times}`}10^{${exponent}}`;
}

/** Grouping whole numbers by hand spares the page the loading of a locale. */
export const formatCount = (n: number): string =>
  Number.isSafeInteger(n) ? String(n).replace(/\B(?=(\d{3})+$)/g, ',') : n.toLocaleString('en-US');

/** "1 step", "1,200 steps". */
export const plural = (n: number, noun: string): string => `${formatCount(n)} ${noun}${n === 1 ? '' : 's'}`;

/** "a", "a and b", "a, b and c". */
export function listOf(items: readonly string[], conjunction = 'and'): string {
  if (items.length <= 1) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items[items.length - 1]}`;
}
