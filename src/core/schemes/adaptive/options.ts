import { ADVANCE } from '../advance.ts';
import { EMBEDDING } from '../embedding/embedding.ts';
import { DELAY_INTERPOLANT } from '../delay-interpolant.ts';
import { POSITIVE, type Options } from '../options.ts';
import { TOLERANCES } from '../tolerances.ts';
import { RULE_CHOICES } from './rules.ts';

const STEP_SIZE = { ...POSITIVE, slider: { from: 1e-4, to: 1, log: true, ofInterval: true } } as const;

export const OPTIONS = {
  ...TOLERANCES,
  rules: {
    kind: 'choice',
    label: 'Rules',
    help: 'Whose defaults and fine print to follow, so that a run matches that code step for step.',
    choices: RULE_CHOICES,
    default: 'hairer',
  },
  discontinuities: {
    kind: 'choice',
    label: 'Jumps of f',
    help: 'Where f changes its formula at a known time, a step can end exactly there instead of stumbling across.',
    choices: [
      { value: 'ignore', label: 'Ignore jumps' },
      { value: 'land', label: 'Land on jumps' },
      { value: 'land-wrong-branch', label: 'Land, wrong branch (a bug)' },
    ],
    default: 'ignore',
  },
  interpolant: DELAY_INTERPOLANT,
  estimate: {
    kind: 'choice',
    label: 'Error estimate',
    help: 'Compare the two rows of a pair, or compare one step with two half steps, which any method can do.',
    choices: [
      { value: 'embedded', label: 'Embedded pair' },
      { value: 'doubling', label: 'Step doubling' },
    ],
  },
  beta: {
    kind: 'number',
    label: 'PI exponent',
    tex: '\\beta',
    help: 'How much the error of the step before counts. A little calms a step size that swings; 0 is the I controller.',
    min: 0,
    max: 1,
    slider: { from: 0, to: 0.1 },
  },
  alpha: {
    kind: 'number',
    label: 'Error exponent',
    tex: '\\alpha',
    help: 'How strongly the next step answers to the error of this one.',
    min: 0,
    aboveMin: true,
    max: 2,
    slider: { from: 0.02, to: 1 },
  },
  safety: {
    kind: 'number',
    label: 'Safety factor',
    help: 'Each step is made this much shorter than the estimate allows, so that fewer are rejected.',
    default: 0.9,
    min: 0,
    aboveMin: true,
    max: 1,
    slider: { from: 0.5, to: 1 },
  },
  facMin: {
    kind: 'number',
    label: 'Smallest factor',
    help: 'A step is never shorter than this share of the attempt before it.',
    min: 0,
    aboveMin: true,
    max: 0.99,
    slider: { from: 0.05, to: 0.9 },
  },
  facMax: {
    kind: 'number',
    label: 'Largest factor',
    help: 'A step is never more than this many times as long as the one before it.',
    min: 1,
    max: 1e6,
    slider: { from: 1, to: 20 },
  },
  perUnitStep: {
    kind: 'switch',
    label: 'Error per unit step',
    help: 'Divides the estimate by h, so that a short step is allowed less error than a long one.',
    default: false,
  },
  advance: ADVANCE,
  embedding: EMBEDDING,
  firstStep: {
    ...STEP_SIZE,
    label: 'First step',
    tex: 'h_0',
    help: 'The length of the first attempt. Left open, it is guessed from the slope at the start.',
  },
  maxStep: {
    ...STEP_SIZE,
    label: 'Largest step',
    tex: 'h_{\\max}',
    help: 'Caps the step, which keeps the run from striding over a brief feature.',
  },
} as const satisfies Options;
