import type { Problem } from '../../expression/problem.ts';
import type { Plan } from '../../schemes/scheme.ts';
import { isPiecewise, lagrangePiece, type Piece } from '../../stepping/dense/piece.ts';
import { Point } from '../../stepping/point.ts';
import type { Interpolant } from '../../stepping/step-detail.ts';
import type { Trace } from '../../stepping/trace/trace.ts';

/** Dense output that shows no polynomial is sampled, which recovers any up to this degree. */
const FITTED_DEGREE = 8;

/** The polynomial that meets `u` at the Chebyshev points between two times. */
export function fittedPiece(problem: Problem, u: Interpolant, from: number, to: number): Piece {
  const [first, ...samples] = Array.from({ length: FITTED_DEGREE + 1 }, (_, j) => {
    const [theta, y] = [(1 - Math.cos((Math.PI * j) / FITTED_DEGREE)) / 2, problem.y0.slice()];
    u(from + theta * (to - from), y);
    return { theta, y };
  });
  return lagrangePiece(new Point(problem, from, first.y), to - from, samples);
}

/** The interpolant of the accepted step in `row`, as plain data. */
export function piecesOfStep(
  { problem, plan, trace }: { problem: Problem; plan: Plan; trace: Trace },
  row: number,
): Piece[] {
  const u = plan.interpolant(trace, row);
  return isPiecewise(u) ? u.pieces : [fittedPiece(problem, u, trace.t(trace.startRow(row)), trace.t(row))];
}
