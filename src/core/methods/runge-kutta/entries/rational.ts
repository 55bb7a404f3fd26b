import Fraction from 'fraction.js';

export const ZERO = new Fraction(0);
export const ONE = new Fraction(1);

/** An irrational number is carried as a fraction that agrees with it to this many digits. */
export const SURD_DIGITS = 60;

const abs = (n: bigint): bigint => (n < 0n ? -n : n);

/** The length of `n` in bits, rounded up to a multiple of four. */
const bitLength = (n: bigint): number => 4 * abs(n).toString(16).length;

export const digitCount = (n: bigint): number => abs(n).toString().length;

export const isZero = (x: Fraction): boolean => x.n === 0n;

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

const lcm = (a: bigint, b: bigint): bigint => (a / gcd(a, b)) * b;

/** The double nearest to n/d for d > 0, even where n and d are themselves too large for doubles. */
export function ratioToNumber(n: bigint, d: bigint): number {
  if (n === 0n) return 0;
  const shift = 64 + bitLength(d) - bitLength(n);
  const [top, bottom] = shift >= 0 ? [abs(n) << BigInt(shift), d] : [abs(n), d << BigInt(-shift)];
  // A last bit that records the remainder stops a quotient just above a tie from rounding down.
  const quotient = (top / bottom) | (top % bottom === 0n ? 0n : 1n);
  const half = shift >> 1;
  return Number(n < 0n ? -quotient : quotient) * 2 ** -half * 2 ** (half - shift);
}

export const toNumber = (x: Fraction): number => ratioToNumber(x.s * x.n, x.d);

/** The whole part of n^(1/index), by Newton's method from above. */
function integerRoot(n: bigint, index: bigint): bigint {
  if (n === 0n) return 0n;
  let root = 1n << (BigInt(bitLength(n)) / index + 1n);
  for (;;) {
    const next = ((index - 1n) * root + n / root ** (index - 1n)) / index;
    if (next >= root) return root;
    root = next;
  }
}

/** The real root x^(1/index): exact if it is rational, and otherwise good to `SURD_DIGITS` digits. */
export function realRoot(x: Fraction, index: bigint): { root: Fraction; isExact: boolean } {
  const [n, d] = [integerRoot(x.n, index), integerRoot(x.d, index)];
  if (n ** index === x.n && d ** index === x.d) return { root: new Fraction(x.s * n, d), isExact: true };
  const scale = 10n ** BigInt(SURD_DIGITS + 1 + Math.max(0, digitCount(d) - digitCount(n) + 1));
  const scaled = integerRoot((x.n * scale ** index) / x.d, index);
  return { root: new Fraction(x.s * scaled, scale), isExact: false };
}

/** Fractions as whole numbers over one denominator, on which sums and products need no cancelling. */
export interface CommonDenominator {
  denominator: bigint;
  numeratorOf: (x: Fraction) => bigint;
  /** How far an entry may have moved: 0, unless the true common denominator was too long. */
  rounding: number;
}

export function commonDenominator(entries: Fraction[], maxDigits = Infinity): CommonDenominator {
  const limit = maxDigits === Infinity ? undefined : 10n ** BigInt(maxDigits);
  let denominator = 1n;
  let rounding = 0;
  for (const { d } of entries) {
    denominator = lcm(denominator, d);
    if (limit !== undefined && denominator > limit) {
      denominator = limit;
      rounding = Math.max(10 ** -maxDigits, 1e-300);
      break;
    }
  }
  return { denominator, rounding, numeratorOf: (x) => (x.s * x.n * denominator) / x.d };
}

/** Σ u_i v_i, over the length of `u`. */
export function integerDot(u: bigint[], v: bigint[]): bigint {
  let sum = 0n;
  for (let i = 0; i < u.length; i++) if (u[i] !== 0n) sum += u[i] * v[i];
  return sum;
}

/** Some p/q lies within 1/q² of any number, so a fraction is believed only if it is this much closer. */
const COINCIDENCE = 1e-3;

/** The first convergent of the continued fraction of `x` within `error` of it, unless chance explains it. */
export function simpleFraction(x: Fraction, error: number, coincidence = COINCIDENCE): Fraction | undefined {
  if (error === 0) return x;
  let [n, d, p, q, pBefore, qBefore] = [x.n, x.d, 1n, 0n, 0n, 1n];
  while (d !== 0n) {
    const whole = n / d;
    [n, d, p, q, pBefore, qBefore] = [d, n % d, whole * p + pBefore, whole * q + qBefore, p, q];
    if (q > 1n && Number(q) ** 2 * error > coincidence) return undefined;
    const convergent = new Fraction(x.s * p, q);
    if (Math.abs(toNumber(convergent.sub(x))) <= error) return convergent;
  }
  return undefined;
}
