import { fixed } from '../fixed.ts';
import type { Options } from '../options.ts';
import { TOLERANCES } from '../tolerances.ts';
import { MOST_POINTS } from './rule.ts';

export const DEFAULT_METHODS = { method: 'fehlberg-4-5', tandem: 'fehlberg-7-8' };

const EQUAL = { spacing: 'equal' };
const CONTROLLED = { spacing: 'controlled' };

export const OPTIONS = {
  spacing: {
    kind: 'choice',
    label: 'Subintervals',
    help: 'Equal subintervals show the gain in order. Under error control, a tandem method carries the solution.',
    prominent: true,
    choices: [
      { value: 'controlled', label: 'Error control' },
      { value: 'equal', label: 'Equal' },
    ],
  },
  rtol: { ...TOLERANCES.rtol, when: CONTROLLED },
  atol: { ...TOLERANCES.atol, when: CONTROLLED },
  h: {
    ...fixed.options.h,
    label: 'Subinterval',
    tex: 'H',
    help: 'The length of a subinterval, which holds m Runge–Kutta steps and one quadrature.',
    when: EQUAL,
  },
  steps: {
    ...fixed.options.steps,
    label: 'Number of subintervals',
    help: 'Cuts the interval into this many equal subintervals.',
    when: EQUAL,
  },
  m: {
    kind: 'number',
    label: 'Gauss points',
    tex: 'm',
    help: 'With a method of order r and equal subintervals, the order is the smaller of r + 1 and 2m.',
    prominent: true,
    default: 3,
    min: 1,
    max: MOST_POINTS,
    integer: true,
    slider: { from: 1, to: MOST_POINTS },
  },
  mode: {
    kind: 'choice',
    label: 'Rules',
    help: 'The paper takes a retry on trust, and finishes its last subinterval beyond the end.',
    choices: [
      { value: 'safe', label: 'Safe' },
      { value: 'paper', label: 'As in the paper' },
    ],
    default: 'safe',
    when: CONTROLLED,
  },
  tandem: {
    kind: 'method',
    label: 'Tandem method',
    help: 'Of higher order than the run’s own. It judges each node, and the next step starts from its value.',
    default: DEFAULT_METHODS.tandem,
    when: CONTROLLED,
  },
} as const satisfies Options;
