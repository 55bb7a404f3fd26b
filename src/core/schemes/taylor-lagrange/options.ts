import { POSITIVE, type Options } from '../options.ts';
import { TOLERANCES } from '../tolerances.ts';

const GLOBAL = 'The global error aimed at, as a share of max(1, |y|). The larger of rtol and atol counts.';

export const OPTIONS = {
  rtol: { ...TOLERANCES.rtol, help: GLOBAL, slider: { from: 1e-10, to: 0.1, log: true } },
  atol: { ...TOLERANCES.atol, help: GLOBAL, slider: { from: 1e-10, to: 0.1, log: true } },
  quench: {
    kind: 'switch',
    label: 'Quench',
    help: 'Without quenching this is plain Euler on the same nodes, with an estimate of its error.',
    prominent: true,
    default: true,
  },
  reboots: {
    kind: 'switch',
    label: 'Reboot',
    help: 'When μ can no longer be followed, start afresh from the last node.',
    default: true,
  },
  localTolerance: {
    ...POSITIVE,
    label: 'Local tolerance',
    tex: '\\varepsilon_\\rho',
    help: 'The error allowed per unit step, both in μ and in the Taylor value.',
  },
  rebootTolerance: {
    ...POSITIVE,
    label: 'Reboot beyond',
    tex: '\\varepsilon_{rb}',
    help: 'The estimated error of the Taylor value that brings on a reboot.',
  },
  maxStep: {
    ...POSITIVE,
    label: 'Largest step',
    tex: 'h_{\\max}',
    help: 'Caps the step. The paper’s tables use 0.1.',
    default: 0.1,
  },
  lastStep: {
    kind: 'choice',
    label: 'Last step',
    help: 'The paper’s tables let the last step run past the end of the interval.',
    choices: [
      { value: 'clip', label: 'Lands on the end' },
      { value: 'overshoot', label: 'Runs past it (paper)' },
    ],
    default: 'clip',
  },
  muMethod: {
    kind: 'method',
    label: 'Method for μ',
    help: 'An explicit method with three rows of weights, which solves the equation for μ.',
    default: 'dop853',
  },
} as const satisfies Options;
