import { slices } from '../linalg/vector.ts';
import type { Stage } from './step-detail.ts';

/** A row of A or of weights with its zeros left out. `offsets` point at the slopes that it uses. */
export interface Row {
  weights: number[];
  offsets: number[];
}

/** The storage for the stages k_i = f(t_i, Y_i) of a step, and the weighted sums of their slopes. */
export class Stages {
  readonly t: Float64Array;
  /** All of `Y`, and all of `k`, one stage after another. */
  readonly values: Float64Array;
  readonly slopes: Float64Array;
  private readonly n: number;
  /** Made on demand: most generated code needs none, and they would cost a short run a twentieth of its time. */
  private views: { Y: Float64Array[]; k: Float64Array[] } | undefined = undefined;

  constructor(count: number, n: number) {
    this.n = n;
    // One buffer for all three, since each costs a short run as much as a step.
    const bytes = count * n * Float64Array.BYTES_PER_ELEMENT;
    const buffer = new ArrayBuffer(2 * bytes + count * Float64Array.BYTES_PER_ELEMENT);
    this.values = new Float64Array(buffer, 0, count * n);
    this.slopes = new Float64Array(buffer, bytes, count * n);
    this.t = new Float64Array(buffer, 2 * bytes, count);
  }

  get Y(): Float64Array[] {
    return (this.views ?? this.makeViews()).Y;
  }

  get k(): Float64Array[] {
    return (this.views ?? this.makeViews()).k;
  }

  row(weights: readonly number[]): Row {
    const row: Row = { weights: [], offsets: [] };
    for (let j = 0; j < weights.length; j++) {
      if (weights[j] === 0) continue;
      row.weights.push(weights[j]);
      row.offsets.push(j * this.n);
    }
    return row;
  }

  /** out = y + h Σ w_j k_j */
  advance(y: Float64Array, h: number, row: Row, out: Float64Array): void {
    for (let i = 0; i < this.n; i++) out[i] = y[i] + h * this.sum(row, i);
  }

  /** out = h Σ w_j k_j */
  increment(h: number, row: Row, out: Float64Array): void {
    for (let i = 0; i < this.n; i++) out[i] = h * this.sum(row, i);
  }

  /** Copies of the stages from `first` up to, but not including, `end`. */
  snapshot(first: number, end: number): Stage[] {
    return this.Y.slice(first, end).map((Y, j) => ({
      t: this.t[first + j],
      Y: Y.slice(),
      k: this.k[first + j].slice(),
    }));
  }

  private makeViews() {
    const { t, n, values, slopes } = this;
    return (this.views = { Y: slices(values, t.length, n), k: slices(slopes, t.length, n) });
  }

  private sum({ weights, offsets }: Row, component: number): number {
    const { slopes } = this;
    let sum = 0;
    for (let j = 0; j < weights.length; j++) sum += weights[j] * slopes[offsets[j] + component];
    return sum;
  }
}
