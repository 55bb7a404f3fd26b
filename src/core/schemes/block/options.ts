import { OPTIONS as ADAPTIVE } from '../adaptive/options.ts';
import { fixed } from '../fixed.ts';
import type { Options, Values } from '../options.ts';
import { CODE_CHOICES } from './codes.ts';

const equal = { pace: 'equal' };
const adaptive = { pace: 'adaptive' };

export const OPTIONS = {
  rtol: { ...ADAPTIVE.rtol, when: adaptive },
  atol: { ...ADAPTIVE.atol, when: adaptive },
  h: {
    ...fixed.options.h,
    label: 'Block length',
    help: 'The length of a whole block, both halves together.',
    when: equal,
  },
  steps: {
    ...fixed.options.steps,
    label: 'Blocks',
    help: 'Cuts the interval into this many equal blocks.',
    when: equal,
  },
  pace: {
    kind: 'choice',
    label: 'Lengths of blocks',
    help: 'Adaptive blocks are tested at the midpoint and at the end. Equal ones are never tested.',
    choices: [
      { value: 'adaptive', label: 'Adaptive' },
      { value: 'equal', label: 'Equal' },
    ],
  },
  code: {
    kind: 'choice',
    label: 'Code',
    help: 'Whose exponents and safety factors to follow. Left open, it is the code that was written for the formula.',
    when: adaptive,
    choices: CODE_CHOICES,
  },
  firstOutput: {
    ...ADAPTIVE.firstStep,
    label: 'Distance to first output',
    tex: 'H',
    help: 'The first half block is at most this long. Left open, it is the whole interval.',
    when: adaptive,
  },
  firstStep: {
    ...ADAPTIVE.firstStep,
    label: 'First block',
    help: 'The length of the first attempt, in place of the code’s own guess.',
    when: adaptive,
  },
  maxStep: { ...ADAPTIVE.maxStep, label: 'Longest block', when: adaptive },
  plainPair: {
    kind: 'switch',
    label: 'Plain pair, one test',
    help: 'Runs any pair under the same rules with no midpoint, to compare its cost with a block’s.',
    default: false,
  },
} as const satisfies Options;

export type Settings = Values<typeof OPTIONS>;
