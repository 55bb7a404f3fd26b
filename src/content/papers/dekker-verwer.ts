import { formatNumber } from '../../core/base/format.ts';
import { trustPoints } from '../../core/studies/error/trust.ts';
import type { Experiment, Paper, Row } from './paper.ts';
import { endError, solved, truthFor } from './solved.ts';

/** The tables show the component with the largest error at the end. */
function* measure(experiment: Experiment) {
  const { trace, summary } = yield* solved(experiment);
  const errors = yield* endError(experiment, summary);
  const sizes = errors.map(Math.abs);
  const worst = sizes.indexOf(Math.max(...sizes));
  const { rTrue, rEst } = trustPoints(trace, yield* truthFor(experiment), trace.nodes - 1)[worst];
  return [errors[worst], rTrue, rEst, summary.evaluations];
}

const row = (problem: string, rtol: number, atol: number, published: string[]): Row => ({
  label: `Tolerance ${formatNumber(rtol || atol)}`,
  problem,
  run: { scheme: 'three-grids', rtol, atol },
  published,
  measure,
});

const SHOWN = {
  columns: ['Error', 'Estimate / error', 'Second / first estimate', 'Evaluations'],
  panels: ['solution', 'error-estimate', 'trust'],
  caption:
    'Three grids give two estimates of the global error. Where they agree, they can usually be believed.',
};

export const DEKKER_VERWER: Paper = {
  id: 'dekker-verwer-1982',
  short: 'Dekker & Verwer 1982',
  topic: 'An estimate that checks itself',
  citation: {
    authors: 'K. Dekker and J. G. Verwer',
    title: 'Estimating the global error of Runge–Kutta approximations',
    details: 'Report NW 130/82, Mathematical Centre, Amsterdam, June 1982',
  },
  idea: 'Solve the problem three times side by side, with each step whole, halved and cut in three. The differences give two estimates of the global error of the finest solution. Their ratio needs no true solution, and when it strays from 1 it warns you not to trust either.',
  tables: [
    {
      ...SHOWN,
      name: 'Table 3',
      title: 'An unstable problem',
      setting: "$y' = 10(y - t^2)$ at $t = 2$, where the true value is 4.42, with a relative tolerance.",
      rows: [
        row('unstable-parabola', 1e-1, 0, ['-1.5e4', '0.77', '1.34', '181']),
        row('unstable-parabola', 1e-4, 0, ['-4.4', '1.00', '1.06', '1003']),
        row('unstable-parabola', 1e-8, 0, ['-4.1e-4', '1.00', '1.01', '4084']),
        row('unstable-parabola', 1e-11, 0, ['-5.7e-6', '0.14', '0.86', '13038']),
      ],
      finding:
        'Every count is the same, and so is every digit down to $10^{-8}$. In the last row the authors’ estimate fails, and they blame their 14-digit arithmetic. With your browser’s 16 digits it still works, which bears them out.',
    },
    {
      ...SHOWN,
      name: 'Table 4',
      title: 'Three bodies',
      setting:
        'One period of a restricted three-body orbit, with an absolute tolerance. The component is the one with the largest error.',
      rows: [
        row('three-body', 0, 1e-1, ['-21', '-0.44', '1.40', '355']),
        row('three-body', 0, 1e-3, ['0.016', '0.95', '1.40', '2009']),
        row('three-body', 0, 1e-5, ['1.9e-6', '1.04', '1.14', '4171']),
      ],
      finding:
        'Every entry agrees. The first two rows share a ratio of 1.40, though one estimate is useless and the other good: the ratio warns, but does not measure.',
    },
  ],
};
