import type { Stage } from '../../stepping/step-detail.ts';
import type { TwoStepRow } from '../../methods/pseudo-runge-kutta/coefficients.ts';

/** Stages 0 and 1 are the two latest points of the run. */
export const KNOWN_STAGES = 2;

export interface TwoStepStages {
  /** The previous step, which is the unit of every row. */
  h: number;
  stages: Stage[];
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
