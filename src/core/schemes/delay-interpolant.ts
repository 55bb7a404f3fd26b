import type { DelayInterpolant } from '../stepping/delays/memory.ts';
import type { ChoiceOption } from './options.ts';

/** Every scheme that takes delays offers it. */
export const DELAY_INTERPOLANT = {
  kind: 'choice',
  label: 'Delayed values',
  help: 'In a problem with a delay, y(t − τ) falls between the nodes. This is the interpolant that it is read from.',
  choices: [
    { value: 'own', label: 'Dense output, or else L4' },
    { value: 'L4', label: 'L4, cubic Hermite' },
    { value: 'L3', label: 'L3, quadratic' },
  ],
  default: 'own',
} as const satisfies ChoiceOption<DelayInterpolant>;
