import { allFinite } from '../../linalg/vector.ts';
import type { Stepper } from '../../stepping/stepper.ts';
import type { Piece } from '../../stepping/dense/piece.ts';
import type { Point } from '../../stepping/point.ts';
import type { Stage } from '../../stepping/step-detail.ts';
import {
  otherOrder,
  resultRow,
  STAGE_ROWS,
  WEIGHTS,
  type Order,
  type TwoStepRow,
} from '../../methods/pseudo-runge-kutta/coefficients.ts';
import { twoStepPass } from './construction.ts';
import type { Problem } from '../../expression/problem.ts';
import type { Norm } from '../../stepping/control/norm.ts';
import { follow, increment, KNOWN_STAGES, type TwoStepStages } from './stages.ts';

/** Roughly the operations of an attempt, for each equation. */
const WORK = 200;

/** Y_order(σ) less the other result. It comes from the differences of the weights, to spare it rounding. */
export function differenceRow(order: Order, sigma: number): TwoStepRow {
  const [own, other] = [resultRow(order, sigma), resultRow(otherOrder(order), sigma)];
  const weights = STAGE_ROWS.map((_, j) => (own.weights.at(j) ?? 0) - (other.weights.at(j) ?? 0));
  return { node: sigma, chord: own.chord - other.chord, weights };
}

/** Y_order as a polynomial in σ, which is the dense output. */
function pieceOf(known: TwoStepStages, order: Order): Piece {
  const { t, Y } = known.stages[1];
  const [v1, ...w] = WEIGHTS[order];
  const terms = v1.flatMap((v, m) => {
    const term = Y.slice();
    increment(known, { node: 0, chord: -v, weights: w.map((powers) => powers[m]) }, term);
    return [...term];
  });
  return { t, h: known.h, coefficients: Float64Array.from([...Y, ...terms]) };
}

export interface TwoStepStepper extends Stepper {
  /** Makes `point` the previous point, which lies `h` before the start of the next attempt. */
  leave(point: Point, h: number): void;
}

/** The stages are evaluated once from each point. A second attempt only weighs them anew. */
export function twoStepStepper(problem: Problem, order: Order, norm?: Norm): TwoStepStepper {
  const { f, t0, y0 } = problem;
  const stages = STAGE_ROWS.map((): Stage => ({ t: NaN, Y: y0.slice(), k: y0.slice() }));
  const known = { h: NaN, stages };
  const [delta, scale] = [y0.slice(), y0.slice()];
  let [attempts, sigma, err, retry] = [0, NaN, NaN, false];

  function keep(point: Point, stage: Stage): void {
    stage.t = point.t;
    stage.Y.set(point.y);
    stage.k.set(point.slope());
  }

  function evaluateStages(from: Point): void {
    keep(from, stages[1]);
    for (let i = KNOWN_STAGES; i < stages.length; i++) {
      stages[i].t = from.t + STAGE_ROWS[i].node * known.h;
      f(stages[i].t, follow(known, STAGE_ROWS[i], stages[i].Y), stages[i].k);
    }
  }

  return {
    leave(point, h) {
      keep(point, stages[0]);
      known.h = h;
      attempts = 0;
    },
    take(from, h, to) {
      retry = attempts > 0 || from.reused === 'same-start';
      if (attempts++ === 0) evaluateStages(from);
      sigma = h / known.h;
      follow(known, resultRow(order, sigma), to.y);
      if (!norm) return NaN;
      increment(known, differenceRow(order, sigma), delta);
      norm.scale(from.y, to.y, scale);
      err = allFinite(to.y) ? norm.size(delta, scale) : NaN;
      return err;
    },
    problem,
    work: () => WORK * y0.length,
    pieces: () => [pieceOf(known, order)],
    describe() {
      const afterStarter = stages[0].t === t0;
      const pass = twoStepPass(known, { order, sigma, retry, afterStarter, equalSteps: !norm });
      return {
        passes: [pass],
        estimate: norm && {
          kind: 'embedded',
          other: pass.other,
          delta,
          scale,
          norm: norm.name,
          perUnitStep: false,
          err,
          measure: (error) => norm.size(error, scale),
        },
      };
    },
  };
}
