import { maxNorm } from '../../linalg/vector.ts';
import { makeStep } from '../../stepping/make-step.ts';
import { Point } from '../../stepping/point.ts';
import type { Step } from '../../stepping/step.ts';

/** The relative size of the nudge that finds how an error is carried through a step. */
const NUDGE = 1e-7;

/**
 * The reference's own error E, after Prentice 2011, (19): the old error is carried through each step, and the
 * local error from step doubling is added. The paper carries it by I + h f_y, which can fall ten times short.
 * Call `update` after each accepted step of `reference`.
 */
export function referenceError(reference: Step, carry: 'step' | 'paper') {
  const { problem, method } = reference;
  const step = makeStep(problem, method, 'b');
  const [between, halves, nudged, nudgedEnd] = Array.from({ length: 4 }, () => new Point(problem));
  const richardson = 2 ** method.order / (2 ** method.order - 1);
  const E = new Float64Array(problem.y0.length);

  function carryThrough({ from, h, to }: Step): void {
    const c = (NUDGE * Math.max(1, maxNorm(from.y))) / maxNorm(E);
    if (!Number.isFinite(c)) return;
    nudged.moveTo(from.t);
    for (let i = 0; i < E.length; i++) nudged.y[i] = from.y[i] + c * E[i];
    if (carry === 'paper') {
      for (let i = 0; i < E.length; i++) E[i] += (h * (nudged.slope()[i] - from.slope()[i])) / c;
    } else {
      nudgedEnd.moveTo(to.t);
      step.take(nudged, h, nudgedEnd);
      for (let i = 0; i < E.length; i++) E[i] = (nudgedEnd.y[i] - to.y[i]) / c;
    }
  }

  function update(): void {
    const { from, h, to } = reference;
    carryThrough(reference);
    between.moveTo(from.t + h / 2);
    step.take(from, h / 2, between);
    halves.moveTo(to.t);
    step.take(between, h / 2, halves);
    for (let i = 0; i < E.length; i++) E[i] += richardson * (to.y[i] - halves.y[i]);
  }

  return { E, update };
}
