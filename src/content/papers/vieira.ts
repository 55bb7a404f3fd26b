import { formatNumber } from '../../core/base/format.ts';
import { outputsOf } from '../../core/schemes/block/figures.ts';
import type { Outcome } from '../../core/studies/detest/measure.ts';
import { totalsOf } from '../../core/studies/detest/statistics.ts';
import { atTolerance, CLASSES, outcomeOf, problemsOf, TOLERANCES } from '../../jobs/detest.ts';
import { upTo } from '../ingredients.ts';
import type { Experiment, Paper, Printed, Row, Table } from './paper.ts';
import { endError, solved } from './solved.ts';

const decay = (label: string, method: string, rtol: number, atol: number, published: Printed[]): Row => ({
  label,
  problem: upTo('unit-decay', 20),
  run: { scheme: 'block', method, rtol, atol, firstOutput: 1 },
  published,
  *measure(experiment) {
    const { problem, plan, trace, summary } = yield* solved(experiment);
    const errors = outputsOf(problem, plan, trace, [1, 20]).map(({ t, y }) => y[0] - Math.exp(-t));
    return [...errors, summary.evaluations];
  },
});

const DECAY: Table = {
  name: 'Table 4.1',
  title: 'Block codes on a decaying solution',
  setting:
    "$y' = -y$ to $x = 20$, at the absolute tolerance shown. The letters are those of the thesis’s tables.",
  columns: ['Error at 1', 'Error at 20', 'Evaluations'],
  rows: [
    decay('(a) 5(4) at 10⁻⁶', 'vieira-block-5-4-s9', 1e-10, 1e-6, ['2.62e-8', '1.48e-8', '168']),
    decay('(b) 5(4) at 10⁻¹¹', 'vieira-block-5-4-s9', 1e-10, 1e-11, ['5.28e-13', '1.46e-11', '1135']),
    decay('(c) Cash’s at 10⁻⁶', 'cash-block-6-4', 1e-10, 1e-6, ['3.86e-8', '7.02e-8', '154']),
    decay('(d) Cash’s at 10⁻¹¹', 'cash-block-6-4', 1e-10, 1e-11, ['1.11e-12', '1.25e-12', '964']),
    decay('(h) 7(6) at 10⁻¹⁰', 'vieira-block-7-6-s16', 1e-11, 1e-10, [null, null, '337']),
  ],
  finding:
    'Tables (a) to (c) agree in every digit, and (d) to 2%: one of Cash’s coefficients was slightly inexact, and ours is not. Table (h) does not match its caption. Its counts are those of a tolerance of $10^{-9}$, and its values those of another code, so we leave them out.',
  panels: ['solution', 'step-size', 'error-estimate'],
  caption: 'Each block is two steps, taken together.',
};

const suite = (tolerance: number, published: string[]): Row => ({
  label: `Tolerance ${formatNumber(tolerance)}`,
  problem: 'detest-d3',
  run: atTolerance({ scheme: 'block', method: 'vieira-block-6-5-s12', code: '6(5)' }, tolerance),
  settings: { detest: { depth: TOLERANCES.length } },
  published,
  *measure({ run }) {
    const outcomes: Outcome[] = [];
    for (const name of CLASSES.flatMap(problemsOf)) outcomes.push(yield* outcomeOf(run, name, tolerance));
    const totals = totalsOf(outcomes);
    if (!totals) throw new Error('No problem of the test set could be solved.');
    return [totals.calls, totals.steps, totals.localError, totals.deceived];
  },
});

const DETEST: Table = {
  name: 'Table 4.6c',
  title: 'The 6(5) block code on 25 test problems',
  setting:
    'Totals over the DETEST set. The largest true local error is in units of the tolerance, and a block is deceived if it is accepted with an error above 1.',
  columns: ['Evaluations', 'Blocks', 'Largest error', 'Share deceived'],
  rows: [
    suite(1e-2, ['4970', '328', '9.481', '0.043']),
    suite(1e-4, ['7804', '547', '4.090', '0.031']),
    suite(1e-6, ['13446', '953', '5.754', '0.009']),
  ],
  finding:
    'The counts are the same at the two looser tolerances, and within 0.5% at the third, where rounding begins to steer the steps of one problem, C2. The largest errors are within 1% and the shares within 0.005. Both rest on a computed true solution, and ours is not the thesis’s.',
  panels: ['detest', 'step-size'],
  caption: 'The run is one of the 25 problems. The published figures are totals over them all.',
};

const corrected = (label: string, problem: Experiment['problem'], published: string[]): Row => ({
  label,
  problem,
  run: {
    scheme: 'correction',
    method: 'vieira-block-4-3-s8',
    technique: 'correction',
    integrator: 'vieira-estimator-4-s8',
    control: 'chapter-6',
    rtol: 1e-6,
    firstStep: 0.01,
  },
  published,
  *measure(experiment) {
    const { summary } = yield* solved(experiment);
    const [error] = yield* endError(experiment, summary);
    return [error, summary.errorEstimate?.[0] ?? NaN, summary.evaluations + summary.rejected];
  },
});

const CORRECTION: Table = {
  name: 'Section 6.2',
  title: 'Solving for the global error',
  setting:
    'The error at the end and its estimate, at a tolerance of $10^{-6}$. Like the thesis, we here charge a rejected block for its first slope again; the laboratory does not.',
  columns: ['Error', 'Estimate', 'Evaluations'],
  rows: [
    corrected('Problem 1', upTo('unit-decay', 5), ['-8.448e-9', '-8.200e-9', '417']),
    corrected('Problem 2', upTo('detest-a2', 10), ['-2.701e-9', '-2.725e-9', '513']),
    corrected('Problem 3', 'detest-a3', ['-1.062e-7', '-1.062e-7', '3289']),
    corrected('Problem 4', 'detest-a4', ['-3.723e-8', '-3.956e-8', '553']),
    corrected('Problem 5', 'unstable-sine', ['-1.902', '-1.877', '2633']),
  ],
  finding:
    'Every entry agrees, with a step control that the thesis does not print and that was recovered from its tables. Problem 4 is misprinted, with $y/2$ for $y/20$. In Problem 5 every step meets the tolerance, yet the answer is out by 1.9, and the estimate knows it.',
  panels: ['error-estimate', 'solution'],
  caption: 'A second integration follows the error of the first.',
};

const tour = (label: string, method: string, rejections: string): Row => ({
  label,
  problem: 'turning-eigenvalues',
  run: { scheme: 'adaptive', rules: 'vieira', method, atol: 1e-6, safety: 0.9 },
  published: [rejections, null],
  *measure(experiment) {
    const { rejected, steps } = (yield* solved(experiment)).summary;
    return [rejected, steps];
  },
});

const REJECTIONS: Table = {
  name: 'Chapter 7',
  title: 'Rejections at the edge of stability',
  setting:
    'Problem (7.5), whose eigenvalues turn through a right angle, at a tolerance of $10^{-6}$ with a safety factor of 0.9. The numbered pairs are the thesis’s; (7.8) is its conventional one.',
  columns: ['Rejected', 'Accepted'],
  rows: [
    tour('(7.8), order 2', 'vieira-conventional-2-1', '437'),
    tour('(7.7), order 2', 'vieira-sc-2-1-s3', '321'),
    tour('(7.10), order 2', 'vieira-sc-2-1-s4', '1'),
    tour('Bogacki–Shampine', 'bogacki-shampine-3-2', '409'),
    tour('(7.12), order 3', 'vieira-sc-3-2-s5', '191'),
    tour('(7.14), order 3', 'vieira-sc-3-2-s6', '9'),
  ],
  finding:
    'Here we differ. The runs are chaotic and the controller is partly our guess, so only sizes can agree, and four do. But we find hundreds of rejections where the thesis has 1 and 9, and no clear gain of (7.12) over Bogacki–Shampine. We do not know why. The printed tableau of (7.10) was not available to us, so it is rederived; the thesis’s own criterion calls it and (7.14) unstable at most angles. The new pairs do take fewer steps.',
  panels: ['step-control', 'step-size'],
  caption: 'Rejections crowd where the controller is unstable. The run is chaotic, so its counts are rough.',
};

export const VIEIRA: Paper = {
  id: 'vieira-1994',
  short: 'Vieira 1994',
  topic: 'Two steps at once',
  citation: {
    authors: 'M. I. Coutinho Vieira',
    title: 'Block Runge–Kutta methods for non-stiff initial value problems',
    details: 'PhD thesis, Imperial College, University of London, December 1994',
  },
  idea: 'Take two steps as one block, and the second can reuse every stage of the first, so that it needs only a few of its own. The thesis builds such formulae up to order 7, with interpolants, and tests them as working codes. It goes on to estimate their global error by solving an equation for it, and to ask when a step-size controller settles at the edge of stability.',
  tables: [DECAY, DETEST, CORRECTION, REJECTIONS],
};
