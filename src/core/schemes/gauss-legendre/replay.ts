import { formatNumber, numberTex, plural } from '../../base/format.ts';
import type { Problem } from '../../expression/problem.ts';
import { retake } from '../../stepping/trace/replay.ts';
import type { Pass, Remark, Spot, StepDetail } from '../../stepping/step-detail.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import { readNumber } from '../extra-columns.ts';
import { NodeStepper, type Settings } from './stepper.ts';
import { OUTCOMES, type Outcome } from './columns.ts';
import { hermiteThrough } from './hermite.ts';

const DIGITS = 10;
const CURVE_PIECES = 32;

const VERDICTS: Record<Outcome, [title: string, sentence: string]> = {
  kept: ['Accepted', 'They agree well enough. The run shows $v$, but goes on from $w$.'],
  trusted: ['Accepted on trust', 'They differ too much, but the paper keeps this attempt untested.'],
  retried: ['Rejected', 'They differ too much, so a shorter step is tried.'],
  moved: ['Quadrature moved', 'They differ a little too much, so the quadrature is tried with a nearer end.'],
  discarded: [
    'Quadrature discarded',
    'They differ too much, and a short enough quadrature would not pass the last node. The subinterval ends there.',
  ],
  dropped: [
    'Past the end',
    'The paper goes on to finish this subinterval, drops its nodes from the end on, and then steps to the end.',
  ],
};

/** Where the slopes of a quadrature come from, and the jump that they make. */
function quadratureRemarks({ nodes }: NodeStepper, pass: Pass, controlled: boolean): Remark[] {
  const { t, h, y, stages, result } = pass;
  const P = hermiteThrough(nodes);
  const reach = Math.sign(h) * Math.max(...[...nodes, ...stages].map((spot) => Math.abs(spot.t - t)));
  const curve = Array.from({ length: CURVE_PIECES + 1 }, (_, i) => t + (reach * i) / CURVE_PIECES);
  const through: Spot[] = controlled ? curve.map((time) => ({ t: time, y: P(time) })) : nodes;
  const end = { t: t + h, y: result };
  return [
    {
      title: controlled ? 'Hermite nodes' : 'Gauss points',
      sentence: controlled
        ? `The steps did not aim at Gauss points. The polynomial of degree ${2 * nodes.length - 1} with the values and slopes of the subinterval’s nodes gives the values there.`
        : `The last ${stages.length === 1 ? 'step' : plural(stages.length, 'step')} landed on the Gauss points of this subinterval. Only the slopes there are used from here on.`,
      lines: (i) => stages.map(({ k }, j) => ({ left: `k_${j + 1}`, right: numberTex(k[i], 5) })),
      points: stages.map((stage, j) => ({ t: stage.t, y: stage.Y, tex: `Y_${j + 1}` })),
      paths: [{ through, dashed: true }],
      after: { pass: 0, stage: stages.length - 1 },
    },
    {
      title: 'The jump',
      sentence:
        'The quadrature jumps from the start of the subinterval. The errors of the dashed steps enter only through $f$, multiplied by $H$.',
      lines: (i) => [
        { left: 'H', right: numberTex(h, 5) },
        { left: 'v - y_{\\text{start}}', right: numberTex(result[i] - y[i], DIGITS) },
      ],
      points: [{ ...end, tex: 'v' }],
      paths: [
        { through: nodes, dashed: true },
        { through: [{ t, y }, end], arrow: true },
      ],
      after: { pass: 0 },
    },
  ];
}

/** The tandem method is summed up in one remark, with the verdict. */
function tandemRemark(stepper: NodeStepper, { result }: Pass, rho: number, outcome: Outcome): Remark {
  const { carried, latest, tandem, quadratureIsNext } = stepper;
  const [title, verdict] = VERDICTS[outcome];
  const route = quadratureIsNext
    ? `steps from the last node, at ${formatNumber(latest.t)},`
    : 'takes the same step';
  return {
    title,
    sentence: `The order-${tandem?.method.order} tandem method ${route} and gets $w$, to compare with $v$. ${verdict}`,
    lines: (i) => [
      { left: 'v', right: numberTex(result[i], DIGITS) },
      { left: 'w', right: numberTex(carried.y[i], DIGITS) },
      { left: '\\max_j |v_j - w_j|/\\text{tol}_j', right: numberTex(rho, 3) },
    ],
    points: [
      { t: carried.t, y: carried.y, tex: 'w' },
      { t: carried.t, y: result, tex: 'v' },
    ],
    paths: [{ through: [latest, carried], dashed: true }],
    readings: [{ name: 'estimate', ratio: rho }],
  };
}

export function replay(problem: Problem, settings: Settings, trace: Trace, row: number): StepDetail {
  const stepper = new NodeStepper(problem, settings, true);
  const { err: rho } = retake(stepper, trace, row);
  const [pass] = stepper.describe().passes;
  const { t, h, y, result } = pass;
  const controlled = settings.control !== undefined;
  const remarks = stepper.quadratureIsNext ? quadratureRemarks(stepper, pass, controlled) : [];
  if (controlled) remarks.push(tandemRemark(stepper, pass, rho, OUTCOMES[readNumber(trace, 'outcome', row)]));
  const named: Partial<Pass> = stepper.quadratureIsNext
    ? {
        label: 'quadrature',
        names: {
          t: `{${problem.time.tex}}_{\\text{start}}`,
          y: 'y_{\\text{start}}',
          h: 'H',
          length: 'H',
          result: 'v',
          next: 'v',
        },
      }
    : {
        label: `step ${stepper.nodes.length} of ${settings.rule.stages}`,
        names: controlled ? { y: 'w_{\\text{last}}', result: 'v', next: 'v' } : undefined,
      };
  return { t, h, y, passes: [{ ...pass, ...named }], result, remarks };
}
