import type { Problem } from '../../expression/problem.ts';
import { differentiate, interpolantOf, isPiecewise } from '../../stepping/dense/piece.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import type { Plan } from '../scheme.ts';

/** One line of Vieira 1994, Table 4.1. */
export interface Output {
  t: number;
  y: Float64Array;
  /** The derivative of the interpolant. */
  slope: Float64Array;
  /** Those spent when the block that holds `t` was done, f at its end included. */
  evaluations: number;
}

/** The evaluations spent up to each row of an adaptive run. Every attempt finds its first slope ready. */
function spentByRow(plan: Plan, trace: Trace): number[] {
  const spent = [1];
  for (let row = 1; row < trace.rows; row++) {
    const [{ stages, fsal }] = plan.replay(trace, row).passes;
    spent.push(spent[row - 1] + stages.length - 1 + (trace.accepted(row) && !fsal ? 1 : 0));
  }
  return spent;
}

/** What an adaptive block code reports at the output `times`. */
export function outputsOf({ y0 }: Problem, plan: Plan, trace: Trace, times: number[]): Output[] {
  const spent = spentByRow(plan, trace);
  return times.map((t) => {
    const row = trace.rowOfNode(trace.nodeAfter(t));
    const interpolant = plan.interpolant(trace, row);
    if (!isPiecewise(interpolant)) throw new Error('The interpolant of a block must be a polynomial.');
    const [y, slope] = [y0.slice(), y0.slice()];
    interpolant(t, y);
    interpolantOf(interpolant.pieces.map((piece) => differentiate(piece, y0.length)))(t, slope);
    return { t, y, slope, evaluations: spent[row] };
  });
}
