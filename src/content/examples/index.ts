import { InputError } from '../../core/base/input-error.ts';
import { readScene, SCENE_VERSION, type Scene } from '../../scene/schema.ts';
import type { Example } from './example.ts';
import { IMPLICIT_EXAMPLES } from './implicit.ts';
import { STABILITY_EXAMPLES } from './stability.ts';
import { STEP_CONTROL_EXAMPLES } from './step-control.ts';
import { STEPPING_EXAMPLES } from './stepping.ts';
import { TABLEAU_EXAMPLES } from './tableau.ts';
import { THREE_GRIDS_EXAMPLES } from './three-grids.ts';
import { CORRECTION_EXAMPLES } from './correction.ts';
import { QUENCH_EXAMPLES } from './quench.ts';
import { TAYLOR_LAGRANGE_EXAMPLES } from './taylor-lagrange.ts';
import { ERROR_EMBEDDING_EXAMPLES } from './error-embedding.ts';
import { PROPORTIONALITY_EXAMPLES } from './proportionality.ts';
import { DELAYS_EXAMPLES } from './delays.ts';
import { BLOCK_EXAMPLES } from './block.ts';
import { BLOCK_ANALYSIS_EXAMPLES } from './block-analysis.ts';
import { GAUSS_LEGENDRE_EXAMPLES } from './gauss-legendre.ts';
import { PSEUDO_RK_EXAMPLES } from './pseudo-rk.ts';
import { INTERPOLANTS_EXAMPLES } from './interpolants.ts';
import { COMPARE_EXAMPLES } from './compare.ts';
import { DETEST_EXAMPLES } from './detest.ts';

const GROUPS: Record<string, Example[]> = {
  'Choosing the step': STEPPING_EXAMPLES,
  Tableaux: TABLEAU_EXAMPLES,
  Stability: STABILITY_EXAMPLES,
  'Step-control stability': STEP_CONTROL_EXAMPLES,
  'Implicit methods': IMPLICIT_EXAMPLES,
  'Three grids': THREE_GRIDS_EXAMPLES,
  'Solving for the correction': CORRECTION_EXAMPLES,
  Quenching: QUENCH_EXAMPLES,
  'Euler under global control': TAYLOR_LAGRANGE_EXAMPLES,
  'Error embedding': ERROR_EMBEDDING_EXAMPLES,
  'Tolerance proportionality': PROPORTIONALITY_EXAMPLES,
  Delays: DELAYS_EXAMPLES,
  'Block formulae': BLOCK_EXAMPLES,
  'Blocks against pairs': BLOCK_ANALYSIS_EXAMPLES,
  'Gauss–Legendre steps': GAUSS_LEGENDRE_EXAMPLES,
  'Two-step stages': PSEUDO_RK_EXAMPLES,
  'Smooth interpolants': INTERPOLANTS_EXAMPLES,
  'Comparing methods': COMPARE_EXAMPLES,
  DETEST: DETEST_EXAMPLES,
};

export const EXAMPLES = Object.entries(GROUPS).flatMap(([group, examples]) =>
  examples.map((example) => ({ ...example, group })),
);

export function exampleScene(id: string): Scene {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  if (!example) throw new InputError(`There is no example called "${id}".`);
  return readScene({ ...example, version: SCENE_VERSION });
}
