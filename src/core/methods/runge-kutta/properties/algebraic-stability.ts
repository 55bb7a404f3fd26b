import { memoizeWeakly } from '../../../base/memo.ts';
import { errorIn } from '../entries/entry-error.ts';
import { integerRows } from '../entries/integer-tableau.ts';
import { ratioToNumber } from '../entries/rational.ts';
import type { Coefficient, Tableau } from '../tableau.ts';

/** m_ij = b_i a_ij + b_j a_ji − b_i b_j as whole numbers over `scale`, and how far each may be off. */
const stabilityMatrix = memoizeWeakly((tableau: Tableau) => {
  const { A, b } = tableau;
  const { rows, denominator } = integerRows([...A, b]);
  const weights = rows[b.length];
  const errorOf = errorIn(tableau);
  const productError = (x: Coefficient, y: Coefficient) =>
    errorOf(x) * Math.abs(y.value) + errorOf(y) * Math.abs(x.value);
  return {
    M: weights.map((bi, i) => weights.map((bj, j) => bi * rows[i][j] + bj * rows[j][i] - bi * bj)),
    scale: denominator ** 2n,
    errors: b.map((bi, i) =>
      b.map((bj, j) => productError(bi, A[i][j]) + productError(bj, A[j][i]) + productError(bi, bj)),
    ),
  };
});

/** Whether M = 0 (Sanz-Serna 1988). */
export function isSymplectic(tableau: Tableau): boolean {
  const { M, scale, errors } = stabilityMatrix(tableau);
  return M.every((row, i) =>
    row.every((m, j) => m === 0n || Math.abs(ratioToNumber(m, scale)) < errors[i][j]),
  );
}

/** Symmetric elimination in whole numbers, in which every division is exact (Bareiss 1968). */
function isSemidefinite(M: bigint[][], lastPivot = 1n): boolean {
  if (M.some((row, i) => row[i] < 0n)) return false;
  const k = M.findIndex((row, i) => row[i] > 0n);
  if (k < 0) return M.flat().every((m) => m === 0n);
  const rest = M.toSpliced(k, 1).map((row) =>
    row.map((m, j) => (M[k][k] * m - row[k] * M[k][j]) / lastPivot).toSpliced(k, 1),
  );
  return isSemidefinite(rest, M[k][k]);
}

/** A whole number that is x × scale or just over, for x ≥ 0. */
function scaledUp(x: number, scale: bigint): bigint {
  if (x === 0) return 0n;
  let shift = 0n;
  for (; !Number.isInteger(x); shift++) x *= 2;
  return ((BigInt(x) * scale) >> shift) + 1n;
}

/** Fine enough that rounding up a share of `scale` adds nothing that matters. */
const SUBDIVISION = 1n << 32n;

/** Whether b ≥ 0 and M is positive semidefinite (Burrage & Butcher 1979). */
export function isAlgebraicallyStable(tableau: Tableau): boolean {
  if (tableau.b.some(({ value }) => value < 0)) return false;
  const { M, scale, errors } = stabilityMatrix(tableau);
  // Adding each row's errors to its diagonal outweighs any error that M may have, by Gershgorin's theorem.
  const allowances = errors.map((row) => row.reduce((sum, error) => sum + error));
  if (!allowances.every(Number.isFinite)) return false;
  return isSemidefinite(
    M.map((row, i) =>
      row.map((m, j) => m * SUBDIVISION + (i === j ? scaledUp(allowances[i], scale * SUBDIVISION) : 0n)),
    ),
  );
}
