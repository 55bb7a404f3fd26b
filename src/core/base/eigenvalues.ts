import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { complex, type Complex } from './complex.ts';

/** An entry this much smaller than the largest is dropped, so that products of entries cannot underflow. */
const NEGLIGIBLE = 1e-60;

/** The eigenvalues of an n × n matrix stored row by row, or none if an entry is not finite. */
export function eigenvalues(matrix: Float64Array, n: number): Complex[] {
  const entries = Array.from(matrix.subarray(0, n * n));
  // ml-matrix never returns from a NaN, whether it is given one or makes one by overflow or underflow.
  if (n === 0 || !entries.every(Number.isFinite)) return [];
  const largest = entries.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  const unit = largest === 0 ? 1 : 2 ** Math.min(Math.floor(Math.log2(largest)), 1023);
  const scaled = entries.map((x) => (Math.abs(x / unit) < NEGLIGIBLE ? 0 : x / unit));

  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(
    Matrix.from1DArray(n, n, scaled),
  );
  return realEigenvalues.map((re, i) => complex(re * unit, imaginaryEigenvalues[i] * unit));
}
