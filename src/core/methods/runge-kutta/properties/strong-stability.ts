import { bisect } from '../../../base/bisect.ts';
import { ZERO_ENTRY } from '../entries/coefficient.ts';
import { errorIn } from '../entries/entry-error.ts';
import type { Coefficient, Tableau } from '../tableau.ts';

type Matrix = number[][];

/** A method that is still monotonic at this radius is taken to be so at any. */
const UNBOUNDED = 2 ** 40;

/** The relative error that doubles add to each entry in the course of an inversion. */
const ROUNDING = 8 * Number.EPSILON;

/** The digits of the result that can be trusted, with the coarsest entries and with exact ones. */
const DIGITS = { least: 2, most: 12 };

const total = (row: number[]): number => row.reduce((sum, x) => sum + x, 0);

const product = (X: Matrix, Y: Matrix): Matrix =>
  X.map((row) => row.map((_, j) => row.reduce((sum, x, k) => sum + x * Y[k][j], 0)));

/** Gauss–Jordan elimination. The pivots of a monotonic method are positive, so no rows are exchanged. */
function inverse(M: Matrix): Matrix | undefined {
  const n = M.length;
  let rows = M.map((row, i) => [...row, ...row.map((_, j) => Number(i === j))]);
  for (let k = 0; k < n; k++) {
    const pivot = rows[k][k];
    if (!(pivot > 0)) return undefined;
    const unit = rows[k].map((x) => x / pivot);
    rows = rows.map((row, i) => (i === k ? unit : row.map((x, j) => x - row[k] * unit[j])));
  }
  return rows.map((row) => row.slice(n));
}

/** K = [A 0; bᵀ 0], without the stages that never reach the result. */
function extendedMatrix({ A, b }: Tableau): Coefficient[][] {
  const K = [...A, b].map((row) => [...row, ZERO_ENTRY]);
  const used = new Set([b.length]);
  for (const i of used) K[i].forEach(({ value }, j) => value !== 0 && used.add(j));
  return K.filter((_, i) => used.has(i)).map((row) => row.filter((_, j) => used.has(j)));
}

/** With X = (I + rK)⁻¹, whether I − X ≥ 0 and X1 ≥ 0, to within the error |X| r δK |X|. */
function isMonotonic(K: Matrix, errors: Matrix, r: number): boolean {
  const X = inverse(K.map((row, i) => row.map((k, j) => Number(i === j) + r * k)));
  if (!X) return false;
  const sizes = X.map((row) => row.map(Math.abs));
  const changes = errors.map((row, i) => row.map((error, j) => r * error + (i === j ? ROUNDING : 0)));
  const slack = product(product(sizes, changes), sizes);
  return X.every(
    (row, i) => total(row) >= -total(slack[i]) && row.every((x, j) => x <= Number(i === j) + slack[i][j]),
  );
}

/**
 * The SSP coefficient, or radius of absolute monotonicity (Kraaijevanger 1991). Whether it is 0 is decided exactly:
 * it is positive just if K ≥ 0 and K² is zero wherever K is. Its size is found by bisection in doubles.
 */
export function sspCoefficient(tableau: Tableau): number {
  const entries = extendedMatrix(tableau);
  const K = entries.map((row) => row.map(({ value }) => value));
  if (K.flat().some((k) => k < 0)) return 0;
  if (product(K, K).some((row, i) => row.some((x, j) => x > 0 && K[i][j] === 0))) return 0;

  const errorOf = errorIn(tableau);
  const errors = entries.map((row) => row.map((entry) => errorOf(entry) + ROUNDING * entry.value));
  const fails = (r: number) => !isMonotonic(K, errors, r);
  let beyond = 1;
  while (!fails(beyond)) {
    if (beyond >= UNBOUNDED) return Infinity;
    beyond *= 2;
  }
  const [radius] = bisect(fails, 0, beyond);
  const trusted = Math.floor(-Math.log10(Math.max(...errors.flat()))) - 1;
  return Number(radius.toPrecision(Math.max(DIGITS.least, Math.min(DIGITS.most, trusted))));
}
