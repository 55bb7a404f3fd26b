import { InputError } from '../base/input-error.ts';
import { orderOf, type Weights } from '../stepping/step.ts';
import type { RungeKutta } from '../methods/runge-kutta/tableau.ts';
import type { ChoiceOption } from './options.ts';

/** Which row of a pair carries the solution on. Every scheme that can take a pair offers it. */
export const ADVANCE = {
  kind: 'choice',
  label: 'Advance with',
  help: 'A pair gives two results in each step. This is the one that the next step starts from.',
  choices: [
    { value: 'b', label: 'First row, b' },
    { value: 'bHat', label: 'Second row, b̂' },
  ],
  default: 'b',
} as const satisfies ChoiceOption<Weights>;

/** Refuses a row that the method lacks. Returns what the user should know about the row otherwise. */
export function checkAdvance(method: RungeKutta, weights: Weights): string[] {
  if (!method[weights])
    throw new InputError(`${method.name} has no second row of weights to advance with. Set advance to b.`);
  return orderOf(method, weights) > 0
    ? []
    : [
        'The weights that advance do not sum to 1, so shorter steps will not bring this run to the true solution.',
      ];
}
