import type { RungeKutta } from '../methods/runge-kutta/tableau.ts';
import { regionOf, type Region } from '../stability/amplification.ts';
import { stabilityFunction } from '../stability/stability-function.ts';
import type { Weights } from '../stepping/step.ts';

/** How a run treats y′ = λy. It is cheap to make: each region is found when it is asked for. */
export interface Stability {
  /** Of the formula that really carries the solution on, and of the one that it is compared with. */
  advancing: () => Region;
  embedded?: () => Region;
  /** Whether a step advances by two half steps of that formula. */
  doubled: boolean;
  /** Evaluations of f in an accepted step. An implicit method has no fixed number. */
  evaluations?: number;
  /** Whether a region takes more than a few milliseconds to find. */
  costly: boolean;
  /** Whether the h of hλ is that of the step before. */
  lagsAStep?: boolean;
  /** Sentences to stand under the region. */
  notes?: string[];
}

const MOST_STAGES_IF_CHEAP = { explicit: 10, implicit: 4 };

function evaluationsPerStep({ stages, fsal, c }: RungeKutta, weights: Weights, doubled: boolean): number {
  const passes = doubled ? 3 : 1;
  if (fsal && weights === 'b') return passes * (stages - 1);
  // The whole step and the first half step share their first slope.
  return passes * stages - (doubled && c[0] === 0 ? 1 : 0);
}

export function tableauStability(method: RungeKutta, weights: Weights = 'b', doubled = false): Stability {
  const region = (row: Weights) => () => regionOf(stabilityFunction(method, row));
  return {
    advancing: region(weights),
    embedded: method.bHat && region(weights === 'b' ? 'bHat' : 'b'),
    doubled,
    evaluations: method.explicit ? evaluationsPerStep(method, weights, doubled) : undefined,
    costly: method.stages > MOST_STAGES_IF_CHEAP[method.explicit ? 'explicit' : 'implicit'],
  };
}

/** For a scheme that carries the solution on with a formula of its own making. It may have dozens of stages. */
export const builtStability = (build: () => RungeKutta, note: string, evaluations?: number): Stability => ({
  advancing: () => regionOf(stabilityFunction(build())),
  doubled: false,
  evaluations,
  costly: true,
  notes: [note],
});
