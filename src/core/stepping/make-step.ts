import type { Problem } from '../expression/problem.ts';
import type { RungeKutta } from '../methods/runge-kutta/tableau.ts';
import { ExplicitStep } from './explicit-step.ts';
import { canGenerate, GeneratedStep } from './fast/generated-step.ts';
import { ImplicitStep } from './implicit/implicit-step.ts';
import type { NewtonSettings } from './implicit/newton.ts';
import type { Step, Weights } from './step.ts';

/** The one place that decides which code takes a method's steps. A replay, which records, takes the general path. */
export function makeStep(
  problem: Problem,
  method: RungeKutta,
  weights: Weights,
  newton?: NewtonSettings,
): Step {
  if (!method.explicit) return new ImplicitStep(problem, method, weights, newton);
  const Explicit = !newton?.record && canGenerate(method) ? GeneratedStep : ExplicitStep;
  return new Explicit(problem, method, weights);
}
