import { taylorFigures } from '../../core/schemes/taylor-lagrange/figures.ts';
import type { Experiment, Paper, Row } from './paper.ts';
import { solved, truthFor } from './solved.ts';

const RUN = {
  scheme: 'taylor-lagrange',
  method: 'euler',
  rtol: 1e-4,
  localTolerance: 1e-6,
  lastStep: 'overshoot',
  reboots: false,
};

function* measure(experiment: Experiment) {
  const { problem, trace } = yield* solved(experiment);
  const { nodes, quenches, primary, error } = taylorFigures(problem, trace, (yield* truthFor(experiment)).at);
  return [nodes, quenches, primary, error];
}

/** The last step passes the end of the interval, where only a formula still gives the true solution. */
const row = (label: string, lines: string[], published: string[]): Row => ({
  label,
  problem: { equations: lines.join('\n') },
  run: RUN,
  published,
  measure,
});

/** Where atan(sinh x) is 1. */
const END = 1.2261911708835171;

export const PRENTICE_2023: Paper = {
  id: 'prentice-2023',
  short: 'Prentice 2023',
  topic: 'Euler’s method under global control',
  citation: {
    authors: 'J. S. C. Prentice',
    title:
      'Stepwise global error control in Euler’s method using the DP853 triple and the Taylor remainder term',
    details: 'Dated 20 March 2023',
  },
  idea: 'By the mean value theorem, one straight line from the start reaches the true solution, if only its slope is taken at the right place. That place obeys a differential equation of its own, which a method of order 8 can follow. The accurate value so found judges each Euler step, and replaces it when it strays too far.',
  tables: [
    {
      name: 'Table 3',
      title: 'Six problems at a global tolerance of 10⁻⁴',
      setting:
        'The nodes, the quenches, the steps cut short by the primary error test (the paper’s $N$, $Q$ and $P$), and the largest error.',
      columns: ['Nodes', 'Quenches', 'Cuts', 'Error'],
      rows: [
        row('y′ = y', ["y' = y", 'y(0) = 2', 'x = 0..5', 'exact y = 2 exp(x)'], ['88', '75', '63', '8.0e-5']),
        row(
          'y′ = y²',
          ["y' = y^2", 'y(-10) = 0.1', 'x = -10..-3', 'exact y = -1/x'],
          ['91', '32', '0', '9.2e-5'],
        ),
        row(
          'Logistic growth',
          ["y' = y/4 (1 - y/20)", 'y(0) = 1', 'x = 0..20', 'exact y = 20/(1 + 19 exp(-x/4))'],
          ['221', '115', '0', '9.4e-5'],
        ),
        row(
          'y′ = 1/y',
          ["y' = 1/y", 'y(5) = 1', 'x = 5..25', 'exact y = sqrt(2x - 9)'],
          ['223', '64', '11', '9.5e-5'],
        ),
        row(
          'y′ = cos y',
          ["y' = cos(y)", `y(-${END}) = -1`, `x = -${END}..${END}`, 'exact y = atan(sinh(x))'],
          ['63', '47', '30', '7.9e-5'],
        ),
        row(
          'y′ = −y',
          ["y' = -y", 'y(0) = 1', 'x = 0..10', 'exact y = exp(-x)'],
          ['121', '53', '63', '9.4e-5'],
        ),
      ],
      finding:
        'Every entry agrees but one, which we take for a misprint: the last run has the same 121 nodes as in Table 2, so no step was cut, and its 63 repeats the first row’s. To get these figures we had to amend several printed formulae, among them the threshold for a quench.',
      panels: ['error-estimate', 'mean-value'],
      caption: 'Euler’s error climbs towards the tolerance, and each quench knocks it back.',
    },
  ],
};
