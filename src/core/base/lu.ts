/** Gaussian elimination with partial pivoting, in storage that is used again and again. */
export class LU {
  readonly size: number;
  /** Row by row. Fill it, then call `factor`, which overwrites it. */
  readonly matrix: Float64Array;
  /** The arithmetic operations that the last `factor` took. Zeros are skipped, so a band is cheap. */
  work = 0;
  private readonly pivots: Int32Array;

  constructor(size: number) {
    this.size = size;
    this.matrix = new Float64Array(size * size);
    this.pivots = new Int32Array(size);
  }

  /** False if the matrix is singular. */
  factor(): boolean {
    const { size: n, matrix: a } = this;
    this.work = n * n;
    for (let k = 0; k < n; k++) {
      let pivot = k;
      for (let i = k + 1; i < n; i++) if (Math.abs(a[i * n + k]) > Math.abs(a[pivot * n + k])) pivot = i;
      if (!(Math.abs(a[pivot * n + k]) > 0)) return false;
      this.pivots[k] = pivot;
      if (pivot !== k) for (let j = 0; j < n; j++) swap(a, k * n + j, pivot * n + j);
      for (let i = k + 1; i < n; i++) {
        if (a[i * n + k] === 0) continue;
        const multiplier = (a[i * n + k] /= a[k * n + k]);
        for (let j = k + 1; j < n; j++) a[i * n + j] -= multiplier * a[k * n + j];
        this.work += n - k;
      }
    }
    return true;
  }

  /** Replaces the right-hand side `x` by the solution. */
  solve(x: Float64Array): void {
    const { size: n, matrix: a } = this;
    for (let k = 0; k < n; k++) swap(x, k, this.pivots[k]);
    for (let i = 1; i < n; i++) for (let j = 0; j < i; j++) x[i] -= a[i * n + j] * x[j];
    for (let i = n - 1; i >= 0; i--) {
      for (let j = i + 1; j < n; j++) x[i] -= a[i * n + j] * x[j];
      x[i] /= a[i * n + i];
    }
  }
}

function swap(v: Float64Array, i: number, j: number): void {
  const held = v[i];
  v[i] = v[j];
  v[j] = held;
}
