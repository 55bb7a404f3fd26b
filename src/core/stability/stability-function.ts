import Fraction from 'fraction.js';
import { complex, divide, modulus, type Complex } from '../linalg/complex.ts';
import { InputError } from '../base/input-error.ts';
import { memoizeWeakly } from '../base/memo.ts';
import { evaluate, roots } from '../linalg/polynomial.ts';
import { integerRows } from '../methods/runge-kutta/entries/integer-tableau.ts';
import { isExplicit, orderOf, perRow } from '../methods/runge-kutta/order/order.ts';
import { ratioToNumber, toNumber } from '../methods/runge-kutta/entries/rational.ts';
import type { Coefficient, RungeKutta, Tableau, WeightRow } from '../methods/runge-kutta/tableau.ts';
import { uncertaintyIn } from '../methods/runge-kutta/order/uncertainty.ts';
import { stabilityDeterminants } from './determinants.ts';
import { cancel, coefficientOf, tidy, type ExactPolynomial } from './exact-polynomial.ts';

/** One step on y' = λy multiplies y by R(hλ) = N(hλ)/D(hλ). Coefficients are those of z⁰, z¹, …; N(0) = D(0) = 1. */
export interface StabilityFunction {
  numerator: number[];
  /** `[1]` for an explicit method. */
  denominator: number[];
  exactNumerator: ExactPolynomial;
  exactDenominator: ExactPolynomial;
  /** Whether every coefficient is a fraction, known exactly. */
  isExact: boolean;
  /** Where the intended |R| is 1, or only touches it, inexact entries may take it over by this much. */
  excess: number;
  /** For an implicit method in decimals, N and D before anything is put down to rounding. */
  typed?: ExactPolynomial[];
  /** Whether the order conditions hold only approximately, which shows that the entries stand for others. */
  isRounded: boolean;
  /** R(z) agrees with e^z at least through this power of z. */
  order: number;
}

/** R in doubles, which is all that it takes to evaluate it. Plain data. */
export type Quotient = Pick<StabilityFunction, 'numerator' | 'denominator' | 'order'>;

/** The error of a coefficient is taken as a multiple of the most that it moves in a few trials. */
const TRIALS = 3;
const SAFETY = 8;

/** A fixed sequence in [−1, 1] with no pattern that a tableau could share. */
const scatter = (k: number): number => Math.cos(k * k);

/** A and b, without the stages that never reach the result. */
function usedRows({ A }: Tableau, b: Coefficient[]): Coefficient[][] {
  const used = new Set(b.flatMap(({ exact }, i) => (exact.n === 0n ? [] : i)));
  for (const i of used) A[i].forEach(({ exact }, j) => exact.n !== 0n && used.add(j));
  const keep = <Item>(items: Item[]) => items.filter((_, i) => used.has(i));
  return [...keep(A), b].map(keep);
}

/** A fraction close to `x`, with a power of ten below. */
function nearbyFraction(x: number): Fraction {
  const [digits, exponent] = x.toExponential(1).replace('.', '').split('e').map(Number);
  return new Fraction(digits).mul(new Fraction(10).pow(exponent - 1));
}

/** N and D, with the error that each coefficient inherits from the entries. */
function polynomialsOf(tableau: Tableau, b: Coefficient[]): ExactPolynomial[] {
  const rows = usedRows(tableau, b);
  const integers = integerRows(rows);
  const uncertaintyOf = (entry: Coefficient) =>
    entry.exact.n === 0n ? 0 : uncertaintyIn(tableau)(entry) + 10 * integers.rounding;

  // Long fractions may be approximations, but not in a tableau that meets its conditions exactly.
  const isExact =
    integers.rounding === 0 &&
    orderOf(tableau, b).precision === 0 &&
    rows.flat().every(({ uncertainty }) => uncertainty === 0);
  let draws = 0;
  const shake = (entry: Coefficient) => ({
    exact: entry.exact.add(nearbyFraction(uncertaintyOf(entry) * scatter(++draws))),
  });
  const trials = Array.from({ length: isExact ? 0 : TRIALS }, () =>
    stabilityDeterminants(integerRows(rows.map((row) => row.map(shake)))),
  );

  return stabilityDeterminants(integers).map(({ terms, scales }, part) =>
    terms.map((n, k) => {
      const moves = trials.map((trial) => {
        const [shaken, scale] = [trial[part].terms[k], trial[part].scales[k]];
        return Math.abs(ratioToNumber(shaken * scales[k] - n * scale, scale * scales[k]));
      });
      return coefficientOf(n, scales[k], SAFETY * Math.max(0, ...moves));
    }),
  );
}

/** How much the rounding of an entry can add to |R|, found on the catalogue. Inverting I − zA magnifies it. */
const EXCESS_PER_ERROR = { explicit: 10, implicit: 100 };
const EXCESS = { least: 1e-9, most: 0.01 };

/** Only surds are known more closely than this, and they stand for themselves. */
const SURD_ERROR = 1e-40;

function excessOf(tableau: Tableau, coarsest: number): number {
  const excess = coarsest * EXCESS_PER_ERROR[isExplicit(tableau) ? 'explicit' : 'implicit'];
  return Math.max(EXCESS.least, Math.min(EXCESS.most, excess));
}

function compute(tableau: Tableau, b: Coefficient[]): StabilityFunction {
  const { autonomousOrder: order, precision } = orderOf(tableau, b);
  const typed = polynomialsOf(tableau, b);
  const [N, D] = typed.map(tidy);
  const coarsest = Math.max(...usedRows(tableau, b).flat().map(uncertaintyIn(tableau)));
  const [exactNumerator, exactDenominator] = cancel(N, D);
  const isExact = [...exactNumerator, ...exactDenominator].every(({ uncertainty }) => uncertainty === 0);
  const values = (p: ExactPolynomial) => p.map(({ exact }) => toNumber(exact));
  return {
    numerator: values(exactNumerator),
    denominator: values(exactDenominator),
    exactNumerator,
    exactDenominator,
    isExact,
    excess: isExact ? 0 : excessOf(tableau, coarsest),
    ...(coarsest > SURD_ERROR && !isExplicit(tableau) && { typed }),
    isRounded: precision > 0,
    order,
  };
}

const byRow = perRow(compute);

/** R(z) in its lowest terms, for one row of weights. */
export function stabilityFunction(
  { tableau, name }: RungeKutta,
  weights: WeightRow = 'b',
): StabilityFunction {
  const b = tableau[weights];
  if (!b) throw new InputError(`${name} has no second row of weights.`);
  return byRow(tableau, b);
}

/** R(z), the factor by which one step multiplies y. */
export const valueAt = (R: Quotient, z: Complex): Complex =>
  divide(evaluate(R.numerator, z), evaluate(R.denominator, z));

/** |R(z)|, which is ∞ at a pole. */
export function modulusAt({ numerator: N, denominator: D }: Quotient, z: Complex): number {
  const ratio = modulus(evaluate(N, z)) / modulus(evaluate(D, z));
  if (ratio > 0 && ratio < Infinity) return ratio;
  const radius = modulus(z);
  if (radius <= 1) return ratio;
  // Far out, the powers of z overflow and those of 1/z do not.
  const w = radius === Infinity ? complex(0) : divide(complex(1), z);
  const reversed = modulus(evaluate(N.toReversed(), w)) / modulus(evaluate(D.toReversed(), w));
  return reversed * radius ** (N.length - D.length);
}

export const zerosOf = memoizeWeakly((R: StabilityFunction): Complex[] => roots(R.numerator));

export const polesOf = memoizeWeakly((R: StabilityFunction): Complex[] => roots(R.denominator));
