import { POSITIVE, type Options } from '../options.ts';
import { TOLERANCES } from '../tolerances.ts';

export const DEFAULT_METHODS = { method: 'ralston-3', middle: 'rk4', reference: 'fehlberg-7-8' };

const OUR_CHOICE = 'The paper does not name its formulae, so the default is our choice.';

export const OPTIONS = {
  rtol: { ...TOLERANCES.rtol, help: 'The global error aimed at, as a share of the size of each component.' },
  atol: { ...TOLERANCES.atol, help: 'The global error aimed at where a component is near 0.' },
  quench: {
    kind: 'switch',
    label: 'Quench',
    help: 'Without quenching no reference is computed, and only the error of each step is controlled.',
    prominent: true,
    default: true,
  },
  middle: {
    kind: 'method',
    label: 'Carried method',
    help: `Of higher order than the run’s own. It judges each step, and the next starts from its result. ${OUR_CHOICE}`,
    default: DEFAULT_METHODS.middle,
  },
  reference: {
    kind: 'method',
    label: 'Reference method',
    help: `Of much higher order. It runs on the same nodes and stands in for the truth. ${OUR_CHOICE}`,
    default: DEFAULT_METHODS.reference,
  },
  grow: {
    kind: 'switch',
    label: 'Let the step grow',
    help: 'In the paper the step can only shrink.',
    default: true,
  },
  recheck: {
    kind: 'switch',
    label: 'Test every retry',
    help: 'The paper takes a shortened or quenched step on trust, and the error can then pass the tolerance.',
    default: true,
  },
  referenceEstimate: {
    kind: 'choice',
    label: 'Error of the reference',
    help: 'How the estimate of the reference’s own error is carried from one node to the next.',
    choices: [
      { value: 'step', label: 'By a step of the reference' },
      { value: 'paper', label: 'By an Euler step (paper)' },
      { value: 'off', label: 'Not estimated' },
    ],
    default: 'step',
  },
  relax: {
    kind: 'choice',
    label: 'Relax the tolerance',
    help: 'What the reference’s error is compared with, to tell when it is too uncertain to judge by.',
    choices: [
      { value: 'scaled', label: 'By each component’s tolerance' },
      { value: 'paper', label: 'By the smaller tolerance (paper)' },
      { value: 'off', label: 'Never' },
    ],
    default: 'scaled',
  },
  gamma: {
    kind: 'number',
    label: 'Relax beyond',
    tex: '\\gamma',
    help: 'The share of the tolerance that the reference’s own error may reach.',
    default: 0.03,
    min: 0,
    aboveMin: true,
    max: 1,
  },
  eta: {
    kind: 'number',
    label: 'Relax by',
    tex: '\\eta',
    help: 'Each relaxation multiplies both tolerances by this.',
    default: 2,
    min: 1,
    aboveMin: true,
    max: 100,
  },
  firstStep: {
    ...POSITIVE,
    label: 'First step',
    tex: 'h_0',
    help: 'The length of the first attempt. Left open, it follows from the tolerance.',
  },
} as const satisfies Options;
