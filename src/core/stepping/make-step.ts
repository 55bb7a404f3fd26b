import type { Problem } from '../expression/problem.ts';
import type { Method } from '../tableau/tableau.ts';
import { ExplicitStep } from './explicit-step.ts';
import { ImplicitStep } from './implicit-step.ts';
import type { NewtonSettings } from './newton.ts';
import type { Step, Weights } from './step.ts';

/** The one place that decides which code takes a method's steps. */
export const makeStep = (
  problem: Problem,
  method: Method,
  weights: Weights,
  newton?: NewtonSettings,
): Step =>
  method.explicit
    ? new ExplicitStep(problem, method, weights)
    : new ImplicitStep(problem, method, weights, newton);
