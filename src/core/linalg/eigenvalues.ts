import { complex, distance, modulus, scale, type Complex } from './complex.ts';
import { hessenbergEigenvalues } from './shifted-qr.ts';
import { maxNorm } from './vector.ts';

/** A matrix as its rows. */
type Rows = Float64Array[];

/** LAPACK's allowance. Two or three are usual. */
const MOST_SWEEPS_EACH = 30;
/** Balancing only improves the accuracy, so it may be left unfinished. */
const MOST_BALANCING_ROUNDS = 40;
/** Of 2, so that a factor stays finite. */
const LARGEST_POWER = 500;

/**
 * The eigenvalues of an n × n matrix stored row by row. Complex ones come in exactly conjugate pairs.
 * There are none if an entry is not finite, or if the QR iteration has not converged within its sweeps.
 */
export function eigenvalues(matrix: Float64Array, n: number, mostSweepsEach = MOST_SWEEPS_EACH): Complex[] {
  if (!matrix.subarray(0, n * n).every(Number.isFinite)) return [];
  const spectrum: Complex[] = [];
  for (const group of coupledGroups(matrix, n)) {
    const a = group.map((i) => Float64Array.from(group, (j) => matrix[i * n + j]));
    balance(a);
    const unit = normalise(a);
    reduceToHessenberg(a);
    const found = hessenbergEigenvalues(a, mostSweepsEach * Math.max(10, a.length));
    if (!found) return [];
    spectrum.push(...inConjugatePairs(found).map((z) => scale(z, unit)));
  }
  return spectrum;
}

/**
 * The sets of unknowns that all depend on each other. The matrix is block triangular in them, so each has eigenvalues
 * of its own. A chain of equal decays is thus exact, where rounding would scatter its one eigenvalue round a circle.
 */
function coupledGroups(matrix: Float64Array, n: number): number[][] {
  const left = new Set(Array(n).keys());
  function reach(start: number, entry: (i: number, j: number) => number): Set<number> {
    const reached = new Set([start]);
    for (const i of reached) for (const j of left) if (entry(i, j) !== 0) reached.add(j);
    return reached;
  }
  const groups: number[][] = [];
  for (const start of left) {
    const needed = reach(start, (i, j) => matrix[i * n + j]);
    const needing = reach(start, (i, j) => matrix[j * n + i]);
    const group = [...left].filter((i) => needed.has(i) && needing.has(i));
    for (const i of group) left.delete(i);
    groups.push(group);
  }
  return groups;
}

/** Rescales the unknowns by powers of 2, until each row is about as large as its column (Parlett and Reinsch). */
function balance(a: Rows): void {
  for (let round = 0, changed = true; changed && round < MOST_BALANCING_ROUNDS; round++) {
    changed = false;
    for (const [i, row] of a.entries()) {
      let [across, down] = [0, 0];
      for (let j = 0; j < a.length; j++) {
        if (j === i) continue;
        across = Math.max(across, Math.abs(row[j]));
        down = Math.max(down, Math.abs(a[j][i]));
      }
      const power = Math.trunc((Math.log2(across) - Math.log2(down)) / 2);
      if (power === 0 || !Number.isFinite(power)) continue;
      const factor = 2 ** Math.max(-LARGEST_POWER, Math.min(power, LARGEST_POWER));
      for (let j = 0; j < a.length; j++) {
        if (j === i) continue;
        row[j] /= factor;
        a[j][i] *= factor;
      }
      changed = true;
    }
  }
}

/** Divides by the power of 2 that brings the largest entry near 1, so that no product overflows, and returns it. */
function normalise(a: Rows): number {
  const largest = Math.max(...a.map(maxNorm));
  const unit = largest === 0 ? 1 : 2 ** Math.min(Math.floor(Math.log2(largest)), 1023);
  for (const row of a) for (let j = 0; j < row.length; j++) row[j] /= unit;
  return unit;
}

/** Clears all below the subdiagonal by Givens rotations, which skip the zeros of a sparse matrix. */
function reduceToHessenberg(a: Rows): void {
  for (let p = 1; p < a.length; p++) {
    for (let q = p + 1; q < a.length; q++) {
      const [upper, lower] = [a[p], a[q]];
      if (lower[p - 1] === 0) continue;
      const angle = Math.atan2(lower[p - 1], upper[p - 1]);
      const [c, s] = [Math.cos(angle), Math.sin(angle)];
      for (let j = p - 1; j < a.length; j++) {
        const x = upper[j];
        upper[j] = c * x + s * lower[j];
        lower[j] = c * lower[j] - s * x;
      }
      lower[p - 1] = 0;
      for (const row of a) {
        const x = row[p];
        row[p] = c * x + s * row[q];
        row[q] = c * row[q] - s * x;
      }
    }
  }
}

/**
 * Gives back the symmetry that complex arithmetic has rounded away. Each value is paired with the one nearest to its
 * mirror image, and is real if that is itself. A real part that is lost in the rounding of the imaginary one is 0.
 */
function inConjugatePairs(values: Complex[]): Complex[] {
  const rounding = 4 * values.length * Number.EPSILON;
  const left = values.toSorted((a, b) => Math.abs(a.im) - Math.abs(b.im));
  const paired: Complex[] = [];
  for (let z = left.pop(); z; z = left.pop()) {
    const mirrored = complex(z.re, -z.im);
    const gaps = left.map((other) => distance(other, mirrored));
    const gap = Math.min(...gaps);
    if (gap >= distance(z, mirrored)) {
      paired.push(complex(z.re));
      continue;
    }
    const [partner] = left.splice(gaps.indexOf(gap), 1);
    const [mean, im] = [(z.re + partner.re) / 2, Math.abs(z.im - partner.im) / 2];
    const re = Math.abs(mean) <= rounding * modulus(z) ? 0 : mean;
    paired.push(complex(re, im), complex(re, -im));
  }
  return paired;
}
