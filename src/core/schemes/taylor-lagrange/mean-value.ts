import { bisect } from '../../base/bisect.ts';
import type { Problem } from '../../expression/problem.ts';
import { interpolantOf, hermitePiece } from '../../stepping/dense/piece.ts';
import { Point } from '../../stepping/point.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import { readSolution } from '../extra-columns.ts';
import { readState } from './state.ts';

/** The mean value theorem at one node: the chord from the origin has the slope that the solution has at (ξ, μ). */
export interface MeanValue {
  origin: [t: number, y: number];
  end: [t: number, y: number];
  xi: number;
  mu: number;
  slope: number;
}

/** Undefined where the run has no μ. The solution of y' = f(y) is monotonic, so it has the height μ only once. */
export function meanValueAt(problem: Problem, trace: Trace, row: number): MeanValue | undefined {
  const { originT, originY, mu, taylorValue, side } = readState(problem, trace, row);
  if (Number.isNaN(mu) || side === 0) return undefined;
  const t = trace.t(row);
  const pointAt = (node: number) => {
    const at = trace.rowOfNode(node);
    return new Point(problem, trace.t(at), readSolution(trace, 'taylorValue', at));
  };
  const y = new Float64Array(1);
  function passed(time: number): boolean {
    const node = trace.nodeAfter(time);
    const [from, to] = [pointAt(node - 1), pointAt(node)];
    interpolantOf([hermitePiece(from, to.t - from.t, to)])(time, y);
    return (y[0] - mu) * (taylorValue - originY) >= 0;
  }
  const [, xi] = bisect(passed, originT, t);
  const [slope] = new Point(problem, xi, Float64Array.of(mu)).slope();
  return { origin: [originT, originY], end: [t, taylorValue], xi, mu, slope };
}
