import { maxNorm } from '../../core/linalg/vector.ts';
import { differenceRow } from '../../core/schemes/pseudo-rk/two-step.ts';
import { resultRow, type Order } from '../../core/methods/pseudo-runge-kutta/coefficients.ts';
import { follow, increment } from '../../core/schemes/pseudo-rk/stages.ts';
import type { Pass, StepDetail } from '../../core/stepping/step-detail.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { MUTED } from '../../ui/theme/colours.ts';

/** A little past 1.2, the most that the run ever takes. */
export const LARGEST_SIGMA = 1.3;
/** The curve of the result of order 4. */
export const FOURTH = { colour: MUTED, dash: 'dashed' } as const;

/** An attempt whose stages are held still, while σ moves. */
export interface Frozen {
  run: RunView;
  row: number;
  detail: StepDetail;
  pass: Pass;
}

export const resultAt = ({ pass }: Frozen, order: Order, sigma: number): Float64Array =>
  follow(pass, resultRow(order, sigma));

/** The truncation error ‖Y₅ − Y₄‖, and under error control its share of the tolerance. */
export function estimateAt({ detail, pass }: Frozen, sigma: number): { size: number; err?: number } {
  const delta = detail.y.slice();
  increment(pass, differenceRow(5, sigma), delta);
  return { size: maxNorm(delta), err: detail.estimate?.measure(delta) };
}

/** The σ of each attempt that the run made from this point. */
export function attemptsOf({ run: { trace }, row, pass }: Frozen): { sigma: number; accepted: boolean }[] {
  const attempts = [];
  for (let at = trace.startRow(row) + 1; at < trace.rows; at++) {
    attempts.push({ sigma: trace.h(at) / pass.h, accepted: trace.accepted(at) });
    if (trace.accepted(at)) break;
  }
  return attempts;
}
