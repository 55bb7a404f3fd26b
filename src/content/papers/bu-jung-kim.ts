import type { Experiment, Paper, Row } from './paper.ts';
import { solved } from './solved.ts';

/** The true y(20), from a separate computation: these errors are too small for our reference solution to measure. */
const TRUE_END = [-1.601296879542854, 0.1983266763386621];

function* measure(experiment: Experiment) {
  const { method, summary } = yield* solved(experiment);
  const error = Math.hypot(...summary.y.map((value, i) => value - TRUE_END[i]));
  return [error, method.stages * (summary.steps + summary.rejected)];
}

const row = (label: string, method: string, embedding: string, published: string[]): Row => ({
  label,
  problem: 'van-der-pol-5',
  run: { method, scheme: 'adaptive', rules: 'bu', rtol: 1e-11, atol: 1e-14, embedding },
  published,
  measure,
});

export const BU_JUNG_KIM: Paper = {
  id: 'bu-jung-kim-2016',
  short: 'Bu, Jung & Kim 2016',
  topic: 'Putting the estimate back',
  citation: {
    authors: 'S. Bu, W. Jung and P. Kim',
    title: 'An error embedded Runge–Kutta method for initial value problems',
    details: 'Kyungpook Mathematical Journal 56 (2016), 311–327. doi:10.5666/KMJ.2016.56.2.311',
  },
  idea: 'A pair estimates the error of its lower-order result, so why not add that estimate back before the next step begins? Doing so costs no evaluation and gains an order. As the authors remark, it comes to the same as advancing with the higher-order weights, which is known as local extrapolation.',
  tables: [
    {
      name: 'Table 5',
      title: 'Three pairs, with and without embedding',
      setting:
        'Van der Pol’s equation with $\\mu = 5$, to $t = 20$, at a relative tolerance of $10^{-11}$. Every stage of every attempt counts as an evaluation. Equation (3.3) is misprinted, with $y_2^2$ for $y_1^2$, and we solve the usual form.',
      columns: ['Error at the end', 'Evaluations'],
      rows: [
        row('RKF4(5), plain', 'fehlberg-4-5', 'plain', ['8.806e-10', '19620']),
        row('RKF4(5), embedded', 'fehlberg-4-5', 'embedded', ['2.967e-11', '19620']),
        row('RKF7(8), plain', 'fehlberg-7-8', 'plain', ['2.143e-11', '7360']),
        row('RKF7(8), embedded', 'fehlberg-7-8', 'embedded', ['3.942e-13', '7360']),
        row('DOP7(8), plain', 'prince-dormand-8-7', 'plain', ['6.685e-12', '6515']),
        row('DOP7(8), embedded', 'prince-dormand-8-7', 'embedded', ['2.927e-13', '6502']),
      ],
      finding:
        'The paper does not say how it chooses its steps, so the controller is ours and the digits cannot agree. The costs are within 6% and the errors within a factor of five. Its point stands: here embedding makes every pair several times more accurate, for the same work.',
      panels: ['solution', 'step-size'],
      caption: 'The controller is our own, since the paper states none.',
    },
  ],
};
