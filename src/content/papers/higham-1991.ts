import { formatNumber } from '../../core/base/format.ts';
import type { Smooth } from '../../core/stepping/dense/smooth-interpolants.ts';
import { errorRatio } from '../../core/studies/interpolants/interpolant-ratio.ts';
import { orbitRow } from '../../core/studies/interpolants/interpolant-table.ts';
import { referenceMethods } from '../../scene/resolve.ts';
import { paperRun } from '../examples/interpolants.ts';
import type { Paper, Row } from './paper.ts';
import { solved } from './solved.ts';

const SIGMAS = [0.5, 1, 2, 4];

const ratios = (kind: Smooth, published: string[]): Row => ({
  label: kind,
  problem: 'detest-d3',
  run: paperRun(1e-4),
  settings: { interpolants: { view: 'ratio', kinds: [kind] } },
  published,
  *measure() {
    yield 0;
    return SIGMAS.map((sigma) => errorRatio(kind, sigma, { tauMax: 1, norm: 'euclidean' }));
  },
});

const orbit = (tolerance: number, published: string[]): Row => ({
  label: `Tolerance ${formatNumber(tolerance)}`,
  problem: 'detest-d5',
  run: paperRun(tolerance),
  settings: { interpolants: { view: 'jumps', kinds: ['p5', 'p6'] }, solution: { view: 'phase' } },
  published,
  *measure(experiment) {
    const { q56, q66, d5, d6 } = yield* orbitRow(yield* solved(experiment), referenceMethods());
    return [q56, q66, d5, d6];
  },
});

export const HIGHAM_1991: Paper = {
  id: 'higham-1991',
  short: 'Higham 1991',
  topic: 'Smoother curves between the steps',
  citation: {
    authors: 'D. J. Higham',
    title: 'Highly continuous Runge–Kutta interpolants',
    details: 'ACM Transactions on Mathematical Software 17 (1991), 368–386',
  },
  idea: 'The usual curve through a run’s points has a continuous slope, but its second derivative jumps at every step. Let each piece inherit that derivative from the piece before, and the jump is gone, with no further evaluation and no loss of order. The price is a larger error when a step is much shorter than the last.',
  tables: [
    {
      name: 'Table I',
      title: 'The price of smoothness',
      setting:
        'The leading error of each smooth interpolant $q$ over that of the ordinary one that it is built on, when the previous step was $\\sigma$ times as long as this one.',
      columns: SIGMAS.map((sigma) => `σ = ${sigma}`),
      rows: [
        ratios('q56', ['1.6', '2.6', '13', '93']),
        ratios('q57', ['0.49', '0.46', '4.1', '35']),
        ratios('q66', ['0.81', '1.3', '18', '2.8e2']),
        ratios('q67', ['1.0', '1.0', '6.9', '1.1e2']),
        ratios('q68', ['1.0', '1.0', '4.0', '61']),
      ],
      finding: 'All but one round to the printed digits. The exception is 12.48, printed as 13.',
      panels: ['interpolants'],
      caption: 'The error grows quickly once the previous step is the longer one.',
    },
    {
      name: 'Table V',
      title: 'An orbit of eccentricity 0.9',
      setting:
        'The largest local error of two smooth interpolants over that of their ordinary ones, p5 and p6, and the largest jumps in the second derivatives of those.',
      columns: ['q56 / p5', 'q66 / p6', 'Jump of p5', 'Jump of p6'],
      rows: [
        orbit(1e-2, ['1.2', '1.0', '8.7e2', '1.2e3']),
        orbit(1e-4, ['0.8', '1.8', '1.2e2', '38']),
        orbit(1e-6, ['2.6', '1.0', '10', '0.58']),
        orbit(1e-8, ['2.6', '0.8', '0.61', '0.011']),
      ],
      finding:
        'Every entry agrees. The paper leaves out its norm, its first step and its safety factor; we use those that fit its tables.',
      panels: ['interpolants', 'solution'],
      caption: 'The second derivative of an ordinary interpolant jumps by far more than the tolerance.',
    },
  ],
};
