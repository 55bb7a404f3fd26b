import type { Stage } from './step-detail.ts';

/** Leads to y_n + chord · (y_n − y_{n−1}) + h Σ weights_j k_j, at the time t_n + node · h. */
export interface TwoStepRow {
  node: number;
  chord: number;
  weights: number[];
}

/** The slopes of a two-step method. Stage 0 is the previous point, and stage 1 the present one. */
export interface TwoStepStages {
  /** The previous step, which is the unit of every row. */
  h: number;
  stages: Stage[];
}

/** An attempt of a two-step method, which has no Butcher tableau. */
export interface TwoStepPass extends TwoStepStages {
  /** The new step is σh. */
  sigma: number;
  /** One for each stage. */
  rows: TwoStepRow[];
  /** The result that advances, then the one that it is compared with. */
  results: { order: number; row: TwoStepRow; y: Float64Array }[];
  /** Whether the stages are those of an attempt that was rejected. */
  retry: boolean;
}

/** Writes how far `row` leads from y_n. */
export function increment(
  { h, stages }: TwoStepStages,
  { chord, weights }: TwoStepRow,
  out: Float64Array,
): void {
  for (let i = 0; i < out.length; i++) {
    let sum = 0;
    for (let j = 0; j < weights.length; j++) sum += weights[j] * stages[j].k[i];
    out[i] = chord * (stages[1].Y[i] - stages[0].Y[i]) + h * sum;
  }
}

/** Writes the point that `row` leads to, and returns it. */
export function follow(
  known: TwoStepStages,
  row: TwoStepRow,
  out: Float64Array = known.stages[1].Y.slice(),
): Float64Array {
  increment(known, row, out);
  for (let i = 0; i < out.length; i++) out[i] += known.stages[1].Y[i];
  return out;
}
