import type { Experiment, Paper, Row } from './paper.ts';
import { solved } from './solved.ts';

const DOPRI5: Experiment = {
  problem: 'arenstorf',
  run: { method: 'dormand-prince-5-4', scheme: 'adaptive', rules: 'hairer', rtol: 1e-7, atol: 1e-7 },
};
const settings = { solution: { view: 'phase' } };

function* counts(experiment: Experiment) {
  const { evaluations, steps, rejected } = (yield* solved(experiment)).summary;
  return [evaluations, steps + rejected, steps, rejected];
}

const position = (label: string, t: number | 'end', published: string[]): Row => ({
  ...DOPRI5,
  label,
  published,
  settings,
  *measure(experiment) {
    const { plan, trace, summary } = yield* solved(experiment);
    const y = Float64Array.from(summary.y);
    if (t !== 'end') plan.interpolant(trace, trace.rowOfNode(trace.nodeAfter(t)))(t, y);
    return [y[0], y[1]];
  },
});

const SHOWN = {
  panels: ['solution', 'step-size'],
  caption: 'The steps shrink at each pass by the Moon, and stretch in between.',
};

export const PRESS: Paper = {
  id: 'press-2007',
  short: 'Press et al. 2007',
  topic: 'Choosing the step',
  citation: {
    authors: 'Press et al.',
    title: 'Adaptive stepsize control for Runge–Kutta',
    details: 'Section 17.2 of their book, 2007',
  },
  idea: 'Two formulae that share their stages give two results for little more than the price of one, and the gap between them estimates the error of the step. A controller holds that estimate against the tolerance, takes the step again if it is too large, and chooses the next length. The same stages also give the solution between the steps.',
  tables: [
    {
      ...SHOWN,
      name: 'DOPRI5’s run',
      title: 'Once round the Arenstorf orbit',
      setting:
        'The section prints no numbers. Its routine follows the code DOPRI5, so we repeat the run of that code in the appendix of Hairer, Nørsett and Wanner (1993), with both tolerances at $10^{-7}$.',
      columns: ['Evaluations', 'Attempts', 'Accepted', 'Rejected'],
      rows: [
        {
          ...DOPRI5,
          label: 'The whole orbit',
          published: ['1442', '240', '216', '22'],
          measure: counts,
          settings,
        },
      ],
      finding:
        'The work is the same. DOPRI5 does not count the two attempts that fail before its first step is accepted, and we do: 240 less 216 is 24.',
    },
    {
      ...SHOWN,
      name: 'DOPRI5’s output',
      title: 'Between the steps, and at the end',
      setting: 'The position of the craft in the same run, from the dense output and at the last step.',
      columns: ['x', 'y'],
      rows: [
        position('t = 2', 2, ['-0.5798781411', '0.6090775251']),
        position('t = 10', 10, ['-0.8398073466', '0.4468302268']),
        position('The end', 'end', ['0.9940021016', '8.911185692e-6']),
      ],
      finding:
        'Every position is within $10^{-9}$ of the printed one. The last $y$ is so near zero that its ten digits reach down to rounding error, and only the first six or seven agree.',
    },
  ],
};
