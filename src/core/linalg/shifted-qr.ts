import { add, complex, divide, modulus, multiply, scale, subtract, type Complex } from './complex.ts';

/** After this many sweeps without an eigenvalue, one takes a shift that breaks the matrix's symmetry. */
const STALLED = 10;
/** In units of the last subdiagonal entry. It lies on neither axis, since spectra are often symmetric about both. */
const EXCEPTIONAL_SHIFT = complex(0.75, 0.4375);
/** The product of two smaller entries would underflow. */
const TINY = 1e-150;

/** A complex matrix, as the rows of its two parts. */
interface Matrix {
  re: Float64Array[];
  im: Float64Array[];
}

const entry = ({ re, im }: Matrix, i: number, j: number): Complex => complex(re[i][j], im[i][j]);

/**
 * The eigenvalues of a Hessenberg matrix whose largest entry is near 1, or undefined if `mostSweeps` do not find them.
 * It overwrites the rows. This is the QR iteration with one complex shift. Francis's real double shift would be
 * quicker, but it stalls between two close pairs, such as those of two equal springs that are weakly coupled.
 */
export function hessenbergEigenvalues(rows: Float64Array[], mostSweeps: number): Complex[] | undefined {
  const h = { re: rows, im: rows.map(({ length }) => new Float64Array(length)) };
  const found: Complex[] = [];
  for (let sweeps = 0, fruitless = 0; found.length < rows.length;) {
    const last = rows.length - 1 - found.length;
    const first = startOfBlock(h, last, fruitless > STALLED);
    if (last - first < 2) {
      found.push(...(first === last ? [entry(h, last, last)] : cornerEigenvalues(h, last)));
      fruitless = 0;
      continue;
    }
    if (++sweeps > mostSweeps) return undefined;
    const shift =
      ++fruitless % STALLED === 0
        ? add(entry(h, last, last), scale(EXCEPTIONAL_SHIFT, modulus(entry(h, last, last - 1))))
        : cornerEigenvalues(h, last)[0];
    sweep(h, first, last, shift);
  }
  return found;
}

/**
 * Splits the matrix at the last negligible subdiagonal entry. That is judged beside its neighbours, which keeps the
 * small eigenvalues of a stiff problem accurate. In a stall the whole matrix is the measure: still backward stable.
 */
function startOfBlock(h: Matrix, last: number, isStalled: boolean): number {
  for (let k = last; k > 0; k--) {
    const neighbours = modulus(entry(h, k - 1, k - 1)) + modulus(entry(h, k, k));
    const negligible = Number.EPSILON * Math.max(neighbours, isStalled ? 1 : TINY);
    if (!(modulus(entry(h, k, k - 1)) <= negligible)) continue;
    h.re[k][k - 1] = h.im[k][k - 1] = 0;
    return k;
  }
  return 0;
}

function squareRoot(z: Complex): Complex {
  const larger = Math.sqrt((modulus(z) + Math.abs(z.re)) / 2);
  const smaller = larger === 0 ? 0 : z.im / (2 * larger);
  return z.re >= 0 ? complex(larger, smaller) : complex(smaller, larger);
}

/** Those of the 2 × 2 block that ends at `last`. The first is nearer to the last entry: Wilkinson's shift. */
function cornerEigenvalues(h: Matrix, last: number): [Complex, Complex] {
  const [a, d] = [entry(h, last - 1, last - 1), entry(h, last, last)];
  const bc = multiply(entry(h, last - 1, last), entry(h, last, last - 1));
  const half = scale(subtract(a, d), 0.5);
  const root = squareRoot(add(multiply(half, half), bc));
  // The sign that adds, so that nothing cancels.
  const far = half.re * root.re + half.im * root.im >= 0 ? add(half, root) : subtract(half, root);
  const offset = modulus(far) === 0 ? far : divide(bc, far);
  return [subtract(d, offset), add(a, offset)];
}

/** Factors the block, less the shift, as QR, and replaces it by RQ plus the shift. */
function sweep(h: Matrix, first: number, last: number, shift: Complex): void {
  const { re, im } = h;
  function addToDiagonal(sign: number): void {
    for (let k = first; k <= last; k++) {
      re[k][k] += sign * shift.re;
      im[k][k] += sign * shift.im;
    }
  }
  /** Replaces x at (i, j) and y at (k, l) by cx + sy and c̄y − s̄x. */
  function rotate(c: Complex, s: Complex, i: number, j: number, k: number, l: number): void {
    const xRe = re[i][j];
    const xIm = im[i][j];
    const yRe = re[k][l];
    const yIm = im[k][l];
    re[i][j] = c.re * xRe - c.im * xIm + s.re * yRe - s.im * yIm;
    im[i][j] = c.re * xIm + c.im * xRe + s.re * yIm + s.im * yRe;
    re[k][l] = c.re * yRe + c.im * yIm - s.re * xRe - s.im * xIm;
    im[k][l] = c.re * yIm - c.im * yRe - s.re * xIm + s.im * xRe;
  }

  addToDiagonal(-1);
  const rotations: Complex[][] = [];
  for (let k = first; k < last; k++) {
    const column = [entry(h, k, k), entry(h, k + 1, k)];
    const length = Math.hypot(...column.map(modulus));
    const [c, s] = column.map((z) => complex(z.re / length, -z.im / length));
    for (let j = k; j <= last; j++) rotate(c, s, k, j, k + 1, j);
    re[k + 1][k] = im[k + 1][k] = 0;
    rotations.push(column.map((z) => scale(z, 1 / length)));
  }
  for (let k = first; k < last; k++) {
    const [c, s] = rotations[k - first];
    for (let i = first; i <= k + 1; i++) rotate(c, s, i, k, i, k + 1);
  }
  addToDiagonal(1);
}
