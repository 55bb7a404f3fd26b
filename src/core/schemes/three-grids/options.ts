import { OPTIONS as ADAPTIVE } from '../adaptive/options.ts';
import { ADVANCE } from '../advance.ts';
import { fixed } from '../fixed.ts';
import type { Options } from '../options.ts';
import { TOLERANCES } from '../tolerances.ts';

export const OPTIONS = {
  ...TOLERANCES,
  grids: {
    kind: 'choice',
    label: 'Grids',
    help: 'Two grids give one estimate. Three cost twice as much, and give a better estimate and a check on it.',
    choices: [
      { value: 'three', label: 'Three (RGERK)' },
      { value: 'two', label: 'Two (GERK)' },
    ],
    default: 'three',
  },
  maxStep: {
    ...ADAPTIVE.maxStep,
    help: 'Caps the coarse step, which can keep it clear of the limit of stability.',
  },
  h: {
    ...fixed.options.h,
    label: 'Equal coarse step',
    help: 'Gives every coarse step this length, in place of a tolerance. Any method can do this.',
    prominent: false,
  },
  steps: {
    ...fixed.options.steps,
    label: 'Equal coarse steps',
    help: 'Cuts the interval into this many coarse steps, in place of a tolerance.',
  },
  advance: ADVANCE,
} as const satisfies Options;
