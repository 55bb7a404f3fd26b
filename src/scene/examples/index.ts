import { InputError } from '../../core/base/input-error.ts';
import { readScene, SCENE_VERSION, type Scene } from '../schema.ts';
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
};

export const EXAMPLES = Object.entries(GROUPS).flatMap(([group, examples]) =>
  examples.map((example) => ({ ...example, group })),
);

export function exampleScene(id: string): Scene {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  if (!example) throw new InputError(`There is no example called "${id}".`);
  return readScene({ ...example, version: SCENE_VERSION });
}
