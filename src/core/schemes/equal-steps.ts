import type { Problem } from '../expression/problem.ts';
import { fixedPace } from '../stepping/control/fixed-pace.ts';
import type { Pace } from '../stepping/control/pace.ts';
import type { Weights } from '../stepping/step.ts';
import type { RungeKutta } from '../methods/runge-kutta/tableau.ts';
import { fixed } from './fixed.ts';
import type { Terms } from './scheme.ts';

interface StepOptions {
  h?: number;
  steps?: number;
  advance?: Weights;
}

export const asksForEqualSteps = ({ h, steps }: StepOptions): boolean => (h ?? steps) !== undefined;

/** The steps that `fixed` would take, with its checks and its notes, for a scheme that does more on them. */
export function fixedSteps(
  problem: Problem,
  method: RungeKutta,
  { h, steps, advance = 'b' }: StepOptions,
): Terms & { newPace: () => Pace } {
  const plain = { h, steps, advance, interpolant: 'own', embedding: 'off' } as const;
  const { accuracy, effective, notes } = fixed.plan(problem, method, plain);
  return { accuracy, effective, notes, newPace: () => fixedPace(problem, Number(effective.h)) };
}
