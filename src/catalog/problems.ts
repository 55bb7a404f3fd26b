import { DETEST } from './problems/detest.ts';
import { DELAYS } from './problems/delays.ts';
import type { CatalogProblem } from './problems/entry.ts';
import { ESTIMATING } from './problems/estimating.ts';
import { EMBEDDING_PROBLEMS } from './problems/error-embedding.ts';
import { ERROR_ESTIMATION } from './problems/error-estimation.ts';
import { FIRST_STEPS } from './problems/first-steps.ts';
import { QUADRATURE_PROBLEMS } from './problems/gauss-legendre.ts';
import { GLOBAL_CONTROL } from './problems/global-control.ts';
import { ORBITS } from './problems/orbits.ts';
import { OSCILLATIONS } from './problems/oscillations.ts';
import { PSEUDO_RK_PROBLEMS } from './problems/pseudo-rk.ts';
import { STIFF } from './problems/stiff.ts';
import { TRAPS } from './problems/traps.ts';

export type { CatalogProblem };

/** In the order of the picker. */
export const PROBLEMS: readonly CatalogProblem[] = [
  ...FIRST_STEPS,
  ...OSCILLATIONS,
  ...ORBITS,
  ...STIFF,
  ...TRAPS,
  ...GLOBAL_CONTROL,
  ...DELAYS,
  ...ERROR_ESTIMATION,
  ...EMBEDDING_PROBLEMS,
  ...ESTIMATING,
  ...QUADRATURE_PROBLEMS,
  ...PSEUDO_RK_PROBLEMS,
  ...DETEST,
];

export const findProblem = (id: string): CatalogProblem | undefined =>
  PROBLEMS.find((problem) => problem.id === id);
