import type { Example } from './example.ts';

const higham = (method: string, interpolant: string) => ({
  method,
  scheme: 'adaptive',
  rules: 'higham',
  rtol: 1e-4,
  interpolant,
});

const P3L4 = higham('fehlberg-2-3', 'L4');

/** Most of the scatter is the interpolant's own error, which the mesh points do not show. */
const proportionality = { where: 'interpolant' };

export const DELAYS_EXAMPLES: Example[] = [
  {
    id: 'delay-interpolant',
    title: 'One interpolant changed',
    caption:
      'Both runs have order 3. The first reads y(t − 1) from a cubic (P3L4), and its error is smooth. The second reads it from a quadratic (P3L3): nearly the same steps, but a ragged error that no longer follows the tolerance.',
    problem: 'delayed-logistic',
    runs: [P3L4, higham('fehlberg-2-3', 'L3')],
    panels: ['proportionality'],
    settings: { proportionality },
  },
  {
    id: 'delay-higher-order',
    title: 'Higher order, more scatter',
    caption:
      'The cubic that serves order 3 (P3L4) is too coarse for the longer steps of order 4 (P4L4), and the curves scatter. The pair of order 4 is a stand-in: it may not be the one that Higham used.',
    problem: 'delayed-logistic',
    runs: [P3L4, higham('enright-3-4', 'L4')],
    panels: ['proportionality'],
    settings: { proportionality },
  },
  {
    id: 'delay-disease',
    title: 'Proportional is not small',
    caption:
      'An epidemic with two delays. The curves for three tolerances fall on one another, yet the error reaches 40 times the tolerance. Diamonds mark the breakpoints that the steps land on.',
    problem: 'disease',
    runs: [P3L4],
    panels: ['proportionality', 'solution'],
    settings: { proportionality, solution: { view: 'time' } },
  },
];
