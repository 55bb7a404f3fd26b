import type { Problem } from '../../expression/problem.ts';
import { plainAttempt, type TableauStepper } from '../../stepping/stepper.ts';
import { doublingAttempt, embeddedAttempt } from '../../stepping/control/estimates.ts';
import { makeStep } from '../../stepping/make-step.ts';
import { hermitePiece, type Piece } from '../../stepping/dense/piece.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import type { Settings } from './settings.ts';

/** The first step, which gives the two-step method its second point. `record` keeps Newton's rounds. */
export function starterAttempt(
  problem: Problem,
  method: RungeKutta,
  { starter, pace }: Settings,
  record = false,
): TableauStepper {
  const newStep = () => makeStep(problem, method, 'b', { record });
  if (typeof starter === 'function') {
    let pieces = (): Piece[] => [];
    return {
      ...plainAttempt(newStep()),
      take(from, h, to) {
        starter(to.t, to.y);
        pieces = () => [hermitePiece(from, h, to)];
        return typeof pace === 'number' ? NaN : 0;
      },
      pieces: () => pieces(),
      describe: () => ({ passes: [] }),
    };
  }
  if (typeof pace === 'number') return plainAttempt(newStep());
  return method.bHat ? embeddedAttempt(newStep(), pace.norm) : doublingAttempt(newStep, pace.norm);
}
