import { maxNorm } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import type { TableauStepper } from '../../stepping/stepper.ts';
import { doublingStepper, embeddedStepper } from '../../stepping/control/estimates.ts';
import { makeStep } from '../../stepping/make-step.ts';
import type { Norm } from '../../stepping/control/norm.ts';
import { evaluatePiece } from '../../stepping/dense/piece.ts';
import type { Point } from '../../stepping/point.ts';
import { spectralRadius, STIFFNESS_RATIO } from '../../stepping/spectral-radius.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';

/** A pair of high order with dense output, and an L-stable method. */
export interface ReferenceMethods {
  explicit: RungeKutta;
  implicit: RungeKutta;
}

const ATTEMPTS_BETWEEN_LOOKS = 32;
/** Below this |hλ| its steps are hardly longer than the explicit method's, and cost far more. */
const WORTHWHILE_STEP = 1;
/** Halving the step makes the error of a cubic 16 times smaller. */
const HALVING_GAIN = 16;
/** Between its nodes the implicit method may err by this many tolerances. That error is not carried on. */
const SLACK_BETWEEN_NODES = 300;

/**
 * Steps with the explicit method, and with the implicit one where the problem is stiff,
 * unless the explicit one will reach the end in `patience` steps anyway.
 */
export function referenceStepper(
  problem: Problem,
  methods: ReferenceMethods,
  norm: Norm,
  patience: number,
): TableauStepper {
  const explicit = embeddedStepper(makeStep(problem, methods.explicit, 'b'), norm);
  let implicit: TableauStepper | undefined;
  let current = explicit;
  const radiusAt = spectralRadius(problem);
  let attempts = 0;
  // Each trial that comes to nothing doubles the wait for the next.
  let [nextTrial, wait] = [0, ATTEMPTS_BETWEEN_LOOKS];

  function choose(from: Point, h: number): TableauStepper {
    if (current === explicit) {
      if (attempts < nextTrial || (problem.tEnd - from.t) / h < patience) return explicit;
      const stiff = radiusAt(from.t, from.y) * maxNorm(from.y) > STIFFNESS_RATIO * maxNorm(from.slope());
      return stiff ? (implicit ??= stiffStepper(problem, methods.implicit, norm)) : explicit;
    }
    const worthwhile = Math.abs(h) * radiusAt(from.t, from.y) >= WORTHWHILE_STEP;
    wait = worthwhile ? ATTEMPTS_BETWEEN_LOOKS : 2 * wait;
    nextTrial = attempts + wait;
    return worthwhile ? current : explicit;
  }

  return {
    problem,
    take(from, h, to) {
      if (++attempts % ATTEMPTS_BETWEEN_LOOKS === 0) current = choose(from, h);
      return current.take(from, h, to);
    },
    get last() {
      return current.last;
    },
    work: () => current.work(),
    pieces: () => current.pieces(),
    describe: () => current.describe(),
  };
}

/** Step doubling that tests the interpolant too: a stiff step can be right at its end and far off in between. */
function stiffStepper(problem: Problem, method: RungeKutta, norm: Norm): TableauStepper {
  const doubling = doublingStepper(() => makeStep(problem, method, 'b', { norm }), norm);
  const [gap, scale] = [problem.y0.slice(), problem.y0.slice()];
  return {
    ...doubling,
    take(from, h, to) {
      const err = doubling.take(from, h, to);
      if (!(err <= 1)) return err;
      const middle = doubling.last.from;
      evaluatePiece(doubling.whole.piece(), middle.t, gap);
      for (let i = 0; i < gap.length; i++) gap[i] -= middle.y[i];
      norm.scale(from.y, to.y, scale);
      return Math.max(err, norm.size(gap, scale) / (HALVING_GAIN * SLACK_BETWEEN_NODES));
    },
  };
}
