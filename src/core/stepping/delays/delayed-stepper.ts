import { firstIndex } from '../../base/bisect.ts';
import type { Delays, Problem } from '../../expression/problem.ts';
import { delayRounding, type Past, withPast } from '../../expression/with-past.ts';
import type { TableauStepper } from '../stepper.ts';
import { jumpsAtStart } from './breakpoints.ts';
import { evaluatePiece, type Piece } from '../dense/piece.ts';

/** The last piece of the solution so far that starts before `t`. */
export type PieceBefore = (t: number) => Piece;

/**
 * An attempt whose delayed values come from the history, and after t0 from `pieceBefore`. They depend on t alone,
 * not on how far the run has come, so that a replay finds the same ones. `ordinary` is the equation of the last attempt.
 */
export function delayedStepper(
  problem: Problem,
  delays: Delays,
  pieceBefore: PieceBefore,
  stepperOn: (problem: Problem) => TableauStepper,
): { stepper: TableauStepper; ordinary: Problem } {
  const { t0, y0 } = problem;
  let now = t0;

  const past: Past = (t, lag, out) => {
    const [then, rounding] = [t - lag, delayRounding(t0, t, lag)];
    if (then - rounding > now) out.fill(NaN);
    else if (then - rounding > t0) {
      const piece = pieceBefore(then - rounding);
      evaluatePiece(piece, Math.min(then, piece.t + piece.h), out);
    } else if (then + rounding < t0) delays.history(then, out);
    // y may jump at t0. A step that sets out from the jump's echo sees y0, and one that arrives sees the history.
    else if (now - lag + rounding >= t0) out.set(y0);
    else delays.history(t0, out);
  };

  const ordinary = withPast(problem, delays, past);
  const stepper = stepperOn(ordinary);
  const jumpLags = jumpsAtStart(problem, delays) ? delays.lags : [];
  const isJump = (t: number) => jumpLags.some((lag) => Math.abs(t - lag - t0) <= delayRounding(t0, t, lag));
  return {
    ordinary,
    stepper: {
      ...stepper,
      get last() {
        return stepper.last;
      },
      take(from, h, to) {
        now = from.t;
        // A slope handed on across a jump belongs to the other side.
        if (from.reused !== 'same-start' && isJump(now)) from.moveTo(now);
        return stepper.take(from, h, to);
      },
    },
  };
}

/** Searches a list of pieces in the order of time, which may still grow. */
export const pieceIn =
  (pieces: Piece[]): PieceBefore =>
  (t) =>
    pieces[firstIndex((i) => pieces[i].t >= t, 1, pieces.length) - 1];
