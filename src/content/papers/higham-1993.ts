import { readProblem } from '../../core/expression/read-problem.ts';
import { PROPORTIONALITY_JOBS, type Question } from '../../jobs/proportionality.ts';
import { equationsOf } from '../../scene/resolve.ts';
import type { Run } from '../../scene/schema.ts';
import type { Experiment, Paper, Row } from './paper.ts';

const RULES = { scheme: 'adaptive', rules: 'higham' };
const DOPRI = { ...RULES, method: 'dormand-prince-5-4', rtol: 1e-5 };
const P3L4 = { ...RULES, method: 'fehlberg-2-3', interpolant: 'L4', rtol: 1e-4 };
const P3L3 = { ...P3L4, interpolant: 'L3' };
const P4L4 = { ...P3L4, method: 'enright-3-4' };

/** The settings of the panel `proportionality`. */
type Asked = Partial<Pick<Question, 'where' | 'quantity'>> & { from?: number; to?: number };

function row(label: string, verdict: string, experiment: Experiment, asked: Asked = {}): Row {
  return {
    label,
    ...experiment,
    settings: { proportionality: asked },
    published: [verdict, null],
    *measure({ problem, run }) {
      const equations = equationsOf(problem);
      const { t0, tEnd } = readProblem(equations);
      const { where = 'mesh', quantity = 'solution', from = t0, to = tEnd } = asked;
      const question: Question = { where, quantity, component: 0, range: [from, to] };
      const { judgement } = yield* PROPORTIONALITY_JOBS.proportionality({ equations, run, ...question }).task;
      return judgement ? [judgement.verdict, judgement.scatter] : ['unclear', NaN];
    },
  };
}

const atOutputs = (label: string, quantity: Question['quantity'], verdict: string) =>
  row(
    label,
    verdict,
    { problem: 'slow-logistic', run: DOPRI },
    { where: 'output', quantity, from: 5, to: 10 },
  );

const withJumps = (label: string, discontinuities: string, verdict: string) =>
  row(label, verdict, { problem: 'detest-f2', run: { ...DOPRI, discontinuities } });

const withDelay = (label: string, problem: string, run: Run, verdict: string) =>
  row(label, verdict, { problem, run }, { where: 'interpolant' });

export const HIGHAM_1993: Paper = {
  id: 'higham-1993',
  short: 'Higham 1993',
  topic: 'Jumps, delays and the tolerance',
  citation: {
    authors: 'D. J. Higham',
    title: 'Error control for initial value problems with discontinuities and delays',
    details: 'Applied Numerical Mathematics 12 (1993), 315–330',
  },
  idea: 'Ask for a tolerance ten times tighter, and you may fairly expect an error ten times smaller. That stays true of an equation with jumps if the steps land on them. It stays true of an equation with delays if the past is read from an interpolant as accurate as the steps themselves.',
  tables: [
    {
      name: 'the experiments',
      title: 'Does error over tolerance settle on one curve?',
      setting:
        'The paper has figures and verdicts, but no tables. Our verdict comes from a measure of our own, the scatter: the relative gap between the curves for a tight tolerance and for half of it. P3L4 is a pair of order 3 with an interpolant of local order 4, and so on.',
      columns: ['Verdict', 'Scatter'],
      rows: [
        atOutputs('Output points, y', 'solution', 'settles'),
        atOutputs('Output points, f(t, y)', 'slope', 'settles'),
        atOutputs('Output points, ideal slope', 'ideal-slope', 'scatters'),
        withJumps('Landing on jumps', 'land', 'settles'),
        withJumps('Ignoring jumps', 'ignore', 'scatters'),
        withDelay('Delayed logistic, P3L4', 'delayed-logistic', P3L4, 'settles'),
        withDelay('Delayed logistic, P3L3', 'delayed-logistic', P3L3, 'scatters'),
        withDelay('Delayed logistic, P4L4', 'delayed-logistic', P4L4, 'scatters'),
        withDelay('Disease, P3L4', 'disease', P3L4, 'settles'),
        withDelay('Disease, P3L3', 'disease', P3L3, 'settles'),
        withDelay('Disease, P4L4', 'disease', P4L4, 'settles'),
      ],
      finding:
        'All eleven verdicts agree. This is weaker evidence than matching digits: we set the thresholds with these experiments in view, our pair of order 4 is a stand-in for the paper’s, and the disease model, which the paper only cites, is taken in its usual form.',
      panels: ['proportionality', 'step-size'],
      caption: 'If the error is proportional to the tolerance, the three curves fall on one another.',
    },
  ],
};
