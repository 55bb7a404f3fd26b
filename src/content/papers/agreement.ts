import { formatCount, superscript } from '../../core/base/format.ts';
import type { Figure, Printed } from './paper.ts';

export type Agreement = 'digits' | 'size' | 'differs';

/** Two numbers are of the same size if neither is more than this many times the other. */
export const SIZE_FACTOR = 2;
/** Numbers with these powers of ten are written out. */
const PLAIN_EXPONENTS = { least: -2, most: 5 };
/** So are smaller ones that need no more than four decimals. */
const SMALLEST_PLAIN_PLACE = -4;
/** For a figure that has no printed one to follow. */
const DEFAULT_DIGITS = 2;

const isVerdict = (printed: string) => Number.isNaN(Number(printed));

/** The power of ten of the last printed digit. */
function lastPlace(printed: string): number {
  const [mantissa, exponent = '0'] = printed.split('e');
  return Number(exponent) - (mantissa.split('.').at(1)?.length ?? 0);
}

export function agreementOf(printed: string, ours: Figure): Agreement {
  if (typeof ours === 'string') return ours === printed ? 'digits' : 'differs';
  if (Math.abs(ours - Number(printed)) <= 10 ** lastPlace(printed) / 2) return 'digits';
  const ratio = ours / Number(printed);
  return ratio >= 1 / SIZE_FACTOR && ratio <= SIZE_FACTOR ? 'size' : 'differs';
}

const exponentOf = (x: number) => Number(x.toExponential().split('e')[1]);

/** `x` down to the digit for 10^`place`, or to two digits if it is much smaller. Unlike `formatNumber`, this keeps trailing zeros. */
function write(x: number, place: number): string {
  if (!Number.isFinite(x)) return 'none';
  if (x < 0) return `−${write(-x, place)}`;
  const exponent = exponentOf(x);
  if (place >= SMALLEST_PLAIN_PLACE && place <= 0 && x < 1) return x.toFixed(-place);
  if (exponent >= PLAIN_EXPONENTS.least && exponent <= PLAIN_EXPONENTS.most)
    return place < 0 ? x.toFixed(-place) : formatCount(Math.round(x / 10 ** place) * 10 ** place);
  const [mantissa, power] = x.toExponential(exponent < place ? 1 : exponent - place).split('e');
  return `${mantissa}×10${superscript(Number(power))}`;
}

export const writePrinted = (printed: string): string =>
  isVerdict(printed) ? printed : write(Number(printed), lastPlace(printed));

/** A count in full, and any other number with one digit more than was printed, so that the rounding can be seen. */
export function writeOurs(ours: Figure, printed: Printed): string {
  if (typeof ours === 'string') return ours;
  if (Number.isInteger(ours) && !printed?.match(/\.\d+$/)) return formatCount(ours);
  if (printed === null) return write(ours, exponentOf(ours) + 1 - DEFAULT_DIGITS);
  const shift = printed.includes('e') ? exponentOf(ours) - exponentOf(Number(printed)) : 0;
  const place = lastPlace(printed) + shift - 1;
  // A last digit of 5 would leave open which way the figure rounds.
  const undecided = Math.round(Math.abs(ours) / 10 ** place) % 10 === 5;
  return write(ours, undecided ? place - 1 : place);
}
