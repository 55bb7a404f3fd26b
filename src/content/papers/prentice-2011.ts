import { formatNumber } from '../../core/base/format.ts';
import { quenchFigures } from '../../core/schemes/quench/figures.ts';
import type { Experiment, Paper, Row } from './paper.ts';
import { solved, truthFor } from './solved.ts';

const AS_IN_THE_PAPER = { scheme: 'quench', grow: false, recheck: false, relax: 'off' };

function* measure(experiment: Experiment) {
  const truth = yield* truthFor(experiment);
  const { errorOverTolerance, quenchedAt } = quenchFigures(yield* solved(experiment), truth.at);
  return [...errorOverTolerance, quenchedAt.length];
}

const row = (tolerance: number, quench: boolean, published: string[]): Row => ({
  label: `${quench ? 'RK34Q8' : 'RK34'} at ${formatNumber(tolerance)}`,
  problem: 'wide-swing',
  run: { ...AS_IN_THE_PAPER, rtol: tolerance, atol: tolerance, quench, referenceEstimate: 'off' },
  published,
  measure,
});

export const PRENTICE_2011: Paper = {
  id: 'prentice-2011',
  short: 'Prentice 2011',
  topic: 'Quenching the global error',
  citation: {
    authors: 'J. S. C. Prentice',
    title:
      'Relative global error control in the RKQ algorithm for systems of ordinary differential equations',
    details: 'Journal of Mathematics Research 3 (2011), no. 4, 59–66. doi:10.5539/jmr.v3n4p59',
  },
  idea: 'Steps that each meet the tolerance can still add up to an error far beyond it. So run a method of much higher order alongside, and treat it as the truth. Whenever the working solution strays from it by more than the tolerance, replace the one by the other: that is a quench.',
  tables: [
    {
      name: 'Table 1',
      title: 'An oscillator of amplitude 1000',
      setting:
        'The largest error of each component, in units of the tolerance, without quenching (RK34) and with it (RK34Q8).',
      columns: ['Error in y₁', 'Error in y₂', 'Quenches'],
      rows: [
        row(1e-5, false, ['104', '32', '0']),
        row(1e-5, true, ['0.95', '0.97', '7']),
        row(1e-10, false, ['692', '641', '0']),
        row(1e-10, true, ['0.98', '0.98', '13']),
      ],
      finding:
        'The sizes agree, and quenching keeps the error below the tolerance, as claimed. Most digits do not. The largest error falls at whichever point lies nearest a zero of the solution, so it turns on the first step, which the paper does not give.',
      panels: ['error-estimate', 'solution'],
      caption: 'The paper gives the largest errors as multiples of the tolerance.',
    },
  ],
};
