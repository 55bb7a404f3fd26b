import { fixed } from '../fixed.ts';
import { POSITIVE, type Options } from '../options.ts';
import { TOLERANCES } from '../tolerances.ts';

const [CONTROLLED, EQUAL] = [{ pace: 'adaptive' }, { pace: 'equal' }];

export const OPTIONS = {
  pace: {
    kind: 'choice',
    label: 'Steps are',
    help: 'Left open, the steps are equal if their size or number is given.',
    choices: [
      { value: 'adaptive', label: 'Chosen by a tolerance' },
      { value: 'equal', label: 'Equal' },
    ],
  },
  h: { ...fixed.options.h, when: EQUAL },
  steps: { ...fixed.options.steps, when: EQUAL },
  rtol: { ...TOLERANCES.rtol, when: CONTROLLED },
  atol: {
    ...TOLERANCES.atol,
    help: 'Nakashima’s E: the most by which the two formulae may differ in any component.',
    when: CONTROLLED,
  },
  formula: {
    kind: 'choice',
    label: 'Advance with',
    help: 'The formula of order 4 is not zero-stable: advance with it only to watch it diverge.',
    choices: [
      { value: 'Y5', label: 'Y₅, of order 5' },
      { value: 'Y4', label: 'Y₄, which diverges' },
    ],
    default: 'Y5',
  },
  start: {
    kind: 'choice',
    label: 'First step by',
    help: 'A two-step method needs a second point before it can begin.',
    choices: [
      { value: 'method', label: 'The run’s method' },
      { value: 'exact', label: 'The exact solution' },
    ],
    default: 'method',
  },
  firstStep: {
    ...POSITIVE,
    label: 'First step',
    tex: 'h_0',
    help: 'At most half the interval. It is halved until it meets the tolerance.',
    when: CONTROLLED,
  },
  minStep: {
    kind: 'number',
    label: 'Least step',
    tex: 'h_\\text{min}',
    help: 'A step this short is accepted whatever its error, as in the paper.',
    default: 0,
    min: 0,
    max: Number.MAX_VALUE,
    when: CONTROLLED,
  },
} as const satisfies Options;
