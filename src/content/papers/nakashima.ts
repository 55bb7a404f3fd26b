import { methodById } from '../../catalog/methods.ts';
import type { Run } from '../../scene/schema.ts';
import type { Paper, Row } from './paper.ts';
import { solved, truthFor } from './solved.ts';

const H = 1 / 16;
const TIMES = [0.5, 1.5, 4];
const FEHLBERG = 'fehlberg-4-5';
const PRINTED_FEHLBERG = ['9.9338e-8', '2.8047e-7', '8.7906e-6'];

function inSinglePrecision(id: string): string {
  const { A, b, c } = methodById(id);
  const line = (entries: ArrayLike<number>) => Array.from(entries, Math.fround).join(' ');
  const stages = Array.from(c, (node, i) => `${Math.fround(node)} | ${line(A[i].slice(0, i))}`);
  return [...stages, '---', `| ${line(b)}`].join('\n');
}

/** `late` is how many steps after the printed x the error is read. */
const row = (label: string, run: Run, published: string[], late = 0): Row => ({
  label,
  problem: 'nakashima-1',
  run: { ...run, h: H },
  published,
  *measure(experiment) {
    const { trace } = yield* solved(experiment);
    const truth = yield* truthFor(experiment);
    const y = trace.vector(0);
    return TIMES.map((x) => {
      const at = trace.rowOfNode(x / H + late);
      truth.at(trace.t(at), y);
      return Math.abs(trace.y(at, 0) - y[0]);
    });
  },
});

export const NAKASHIMA: Paper = {
  id: 'nakashima',
  short: 'Nakashima',
  topic: 'Borrowing from the step before',
  citation: {
    authors: 'M. Nakashima',
    title: 'Some algorithm of step-size control for explicit pseudo Runge–Kutta method',
    details: 'Kagoshima University, undated',
  },
  idea: 'A step may also use the previous point and its slope, which are already paid for, and so reach order 5 with four new evaluations. The stages are arranged not to depend on the length of the step to come. A rejected step is therefore retried for nothing, and values between the steps are free too.',
  tables: [
    {
      name: 'Table 1',
      title: 'Against Fehlberg, with equal steps',
      setting:
        "The error in $y$ for $y' = -z$, $z' = -3y - 2z$, with $h = 1/16$. The paper has one column for Fehlberg’s formula, and we set two runs against it. Two weights of the new method are misprinted; the order conditions give the right ones.",
      columns: TIMES.map((x) => `x = ${x}`),
      rows: [
        row(
          'Pseudo Runge–Kutta',
          { scheme: 'pseudo-rk', start: 'exact' },
          ['6.2380e-7', '1.5453e-7', '2.0081e-6'],
          1,
        ),
        row(
          'Fehlberg, rounded coefficients',
          { scheme: 'fixed', method: { tableau: inSinglePrecision(FEHLBERG), name: 'Fehlberg, rounded' } },
          PRINTED_FEHLBERG,
        ),
        row('Fehlberg, exact coefficients', { scheme: 'fixed', method: FEHLBERG }, PRINTED_FEHLBERG),
      ],
      finding:
        'The new method’s errors agree to within a unit of the fifth digit, if we read them one step after the printed $x$. Fehlberg’s agree only when its coefficients are rounded to single precision. With exact ones it is the more accurate at all three points, for half as many evaluations again, so this table does not show the new method to be the more efficient.',
      panels: ['error-estimate', 'solution'],
      caption:
        'The paper’s figures are errors in y alone; those of its own method belong one step after the x printed.',
    },
  ],
};
