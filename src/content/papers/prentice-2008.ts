import { formatNumber } from '../../core/base/format.ts';
import { gaussLegendreFigures } from '../../core/schemes/gauss-legendre/figures.ts';
import { upTo } from '../ingredients.ts';
import type { Experiment, Paper, Printed, Row } from './paper.ts';
import { solved } from './solved.ts';

const PROBLEMS = { IVP1: 'rational-hump', IVP2: upTo('slow-logistic', 30) };

function* measure(experiment: Experiment) {
  const figures = gaussLegendreFigures((yield* solved(experiment)).trace);
  return [figures.rkRejections, figures.glRejections, figures.nodes, figures.subintervals];
}

const row = (name: keyof typeof PROBLEMS, rtol: number, published: Printed[], atol = 1e-10): Row => ({
  label: `${name} at ${formatNumber(rtol)}`,
  problem: PROBLEMS[name],
  run: { scheme: 'rk-gauss-legendre', mode: 'paper', rtol, atol },
  published,
  measure,
});

export const PRENTICE_2008: Paper = {
  id: 'prentice-2008',
  short: 'Prentice 2008',
  topic: 'Steps joined by quadrature',
  citation: {
    authors: 'J. S. C. Prentice',
    title: 'Local error control in the RK5GL3 method',
    details: 'Volume 2, number 4, 2008, of a journal that we could not identify',
  },
  idea: 'Step to the three Gauss points of a short interval, and then reach its end by quadrature from its start. The errors of the steps enter that value only through the slopes, so a method of order 5 gains a sixth. The paper adds error control, with a method of order 8 as the judge of both the steps and the quadrature.',
  tables: [
    {
      name: 'Table 1',
      title: 'Two problems under error control',
      setting:
        "IVP1 is $y' = 1/(1 + x^2) - 2y^2$ and IVP2 is logistic growth, each at the relative tolerance shown. Dashes are published entries that were not available to us.",
      columns: ['Rejected steps', 'Rejected quadratures', 'Nodes', 'Intervals'],
      rows: [
        row('IVP1', 1e-4, ['2', '2', '12', '4']),
        row('IVP1', 1e-6, ['2', '5', '20', '6']),
        row('IVP1', 1e-8, ['0', '10', '37', '12']),
        row('IVP1', 1e-10, ['2', '19', '79', '25'], 1e-12),
        row('IVP2', 1e-10, ['5', '9', null, null]),
      ],
      finding:
        'Every count is the same. Notice how often the quadrature is thrown away: on IVP1, in half of the intervals or more.',
      panels: ['solution', 'step-size'],
      caption: 'Three steps, then a quadrature, which is kept only if it meets the tolerance.',
    },
  ],
};
