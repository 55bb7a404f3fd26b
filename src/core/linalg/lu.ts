/** Gaussian elimination with partial pivoting, in storage that is used again and again. */
export class LU {
  readonly size: number;
  /** Row by row. Fill it, then call `factor`, which overwrites it. */
  readonly matrix: Float64Array;
  /** The arithmetic operations that the last `factor` took. Zeros are skipped, so a band is cheap. */
  work = 0;
  private readonly pivots: Int32Array;
  /** The non-zero entries of row i lie in starts[i] ≤ j < ends[i]. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;

  constructor(size: number) {
    this.size = size;
    this.matrix = new Float64Array(size * size);
    this.pivots = new Int32Array(size);
    this.starts = new Int32Array(size);
    this.ends = new Int32Array(size);
  }

  /** False if the matrix is singular. */
  factor(): boolean {
    const { size: n, matrix: a, starts, ends } = this;
    this.findProfile();
    this.work = n * n;
    for (let k = 0; k < n; k++) {
      let pivot = k;
      for (let i = k + 1; i < n; i++)
        if (starts[i] <= k && Math.abs(a[i * n + k]) > Math.abs(a[pivot * n + k])) pivot = i;
      if (!(Math.abs(a[pivot * n + k]) > 0)) return false;
      this.exchangeRows(k, pivot);
      for (let i = k + 1; i < n; i++) {
        if (starts[i] > k) continue;
        const multiplier = (a[i * n + k] /= a[k * n + k]);
        for (let j = k + 1; j < ends[k]; j++) a[i * n + j] -= multiplier * a[k * n + j];
        ends[i] = Math.max(ends[i], ends[k]);
        this.work += ends[k] - k;
      }
    }
    return true;
  }

  /** Replaces the right-hand side `x` by the solution. */
  solve(x: Float64Array): void {
    const { size: n, matrix: a, starts, ends } = this;
    for (let k = 0; k < n; k++) swap(x, k, this.pivots[k]);
    for (let i = 1; i < n; i++) for (let j = starts[i]; j < i; j++) x[i] -= a[i * n + j] * x[j];
    for (let i = n - 1; i >= 0; i--) {
      for (let j = i + 1; j < ends[i]; j++) x[i] -= a[i * n + j] * x[j];
      x[i] /= a[i * n + i];
    }
  }

  private findProfile(): void {
    const { size: n, matrix: a } = this;
    for (let i = 0; i < n; i++) {
      let start = 0;
      let end = n;
      while (start < end && a[i * n + start] === 0) start++;
      while (end > start && a[i * n + end - 1] === 0) end--;
      this.starts[i] = start;
      this.ends[i] = end;
    }
  }

  private exchangeRows(k: number, pivot: number): void {
    const { size: n, matrix: a } = this;
    this.pivots[k] = pivot;
    if (pivot === k) return;
    for (let j = 0; j < n; j++) swap(a, k * n + j, pivot * n + j);
    swap(this.starts, k, pivot);
    swap(this.ends, k, pivot);
  }
}

function swap(v: Float64Array | Int32Array, i: number, j: number): void {
  const held = v[i];
  v[i] = v[j];
  v[j] = held;
}
