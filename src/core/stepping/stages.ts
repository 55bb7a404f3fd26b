import { slices } from '../base/vector.ts';
import type { Stage } from './step-detail.ts';

/** A row of A or of weights with its zeros left out. `offsets` point at the slopes that it uses. */
export interface Row {
  weights: Float64Array;
  offsets: Int32Array;
}

/** The storage for the stages k_i = f(t_i, Y_i) of a step, and the weighted sums of their slopes. */
export class Stages {
  readonly t: Float64Array;
  readonly Y: Float64Array[];
  readonly k: Float64Array[];
  private readonly n: number;
  private readonly slopes: Float64Array;

  constructor(count: number, n: number) {
    this.n = n;
    this.t = new Float64Array(count);
    this.slopes = new Float64Array(count * n);
    this.k = slices(this.slopes, count, n);
    this.Y = slices(new Float64Array(count * n), count, n);
  }

  row(weights: readonly number[]): Row {
    const used = [...weights.keys()].filter((j) => weights[j] !== 0);
    return {
      weights: Float64Array.from(used, (j) => weights[j]),
      offsets: Int32Array.from(used, (j) => j * this.n),
    };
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

  private sum({ weights, offsets }: Row, component: number): number {
    const { slopes } = this;
    let sum = 0;
    for (let j = 0; j < weights.length; j++) sum += weights[j] * slopes[offsets[j] + component];
    return sum;
  }
}
