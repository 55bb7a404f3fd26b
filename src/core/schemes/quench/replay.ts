import { formatNumber, numberTex, plural } from '../../base/format.ts';
import type { Problem } from '../../expression/problem.ts';
import { retake } from '../../stepping/trace/replay.ts';
import type { Line, Pass, Remark, StepDetail } from '../../stepping/step-detail.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import { readNumber } from '../extra-columns.ts';
import { QuenchStepper } from './stepper.ts';
import type { Settings } from './settings.ts';
import { sharedStages } from './sharing-step.ts';

const DIGITS = 10;

/** The low method's result beside that of one of its judges. */
function comparison({ t, h, result }: Pass, tex: string, y: Float64Array, ratio: number, name: string) {
  return {
    lines: (i: number): Line[] => [
      { left: 'r', right: numberTex(result[i], DIGITS) },
      { left: tex, right: numberTex(y[i], DIGITS) },
      { left: `\\max_j |r_j - ${tex}_j|/\\text{tol}_j`, right: numberTex(ratio, 3) },
    ],
    points: [
      { t: t + h, y, tex },
      { t: t + h, y: result, tex: 'r' },
    ],
    readings: [{ name, ratio }],
  };
}

function verdict(stepper: QuenchStepper, trace: Trace, row: number): Pick<Remark, 'title' | 'sentence'> {
  const factor = row + 1 < trace.rows ? formatNumber(trace.h(row + 1) / trace.h(row), 3) : undefined;
  const next = factor ? ` The next attempt is ${factor === '1' ? 'just' : `${factor} times`} as long.` : '';
  if (!stepper.accepted)
    return { title: 'Rejected', sentence: `The tolerance is not met, so the attempt is thrown away.${next}` };
  const last = stepper.trials[stepper.trials.length - 1];
  const trusted = Math.max(stepper.trials[0].local, last.global ?? 0) > 1;
  const kept = trusted
    ? 'As in the paper, the retry is kept untested, though it misses the tolerance.'
    : 'The step is kept.';
  const relaxed = readNumber(trace, 'relaxation', row) > stepper.relaxation;
  return {
    title: 'Accepted',
    sentence: `${kept} The run shows $r$, but goes on from $v$.${next}${relaxed ? ' The reference has become too uncertain, so the tolerance is raised.' : ''}`,
  };
}

/** Only the low method is shown stage by stage. The other two are summed up in remarks. */
export function replay(problem: Problem, settings: Settings, trace: Trace, row: number): StepDetail {
  const { low, middle, reference } = settings;
  const stepper = new QuenchStepper(problem, settings, true);
  retake(stepper, trace, row);
  const trials = stepper.trials.flatMap(({ record, ...ratios }) =>
    record ? [{ ...record, ...ratios }] : [],
  );
  const [first, final] = [trials[0], trials[trials.length - 1]];
  const { t, h, y } = first.pass;
  const quenched = trials.length > 1;
  const shared = sharedStages(low, middle);
  const Z = stepper.Z.y;

  const remarks: Remark[] = [
    {
      title: 'Local test',
      sentence: `The order-${middle.order} method takes the same step${shared > 0 ? `, with ${plural(shared, 'stage')} for free` : ''}. Its result $v$ tells how much error this one step has put into $r$.`,
      ...comparison(first.pass, 'v', first.v, first.local, 'local estimate'),
      after: { pass: 0 },
    },
  ];
  trials.forEach(({ pass, global }, i) => {
    if (global === undefined) return;
    remarks.push({
      title: 'Global test',
      sentence:
        i === 0
          ? `The order-${reference.order} reference $z$ has run on the same nodes from the start. Its distance from $r$ estimates the error of all the steps so far.`
          : 'The error from earlier steps is gone. What is left is the error of this step alone.',
      ...comparison(pass, 'z', stepper.z.y, global, 'global estimate'),
      after: { pass: i },
    });
  });
  if (quenched)
    remarks.push({
      title: 'Quench',
      sentence:
        'That is over the tolerance. The carried value $V$ is replaced by the reference $Z$, and the step is taken again.',
      lines: (i) => [
        { left: 'V', right: numberTex(y[i], DIGITS) },
        { left: 'Z', right: numberTex(Z[i], DIGITS) },
      ],
      points: [
        { t, y: Z, tex: 'Z' },
        { t, y, tex: 'V' },
      ],
      paths: [{ through: [y, Z].map((value) => ({ t, y: value })), arrow: true }],
      after: { pass: 0 },
    });
  remarks.push({
    ...verdict(stepper, trace, row),
    ...(final.global === undefined
      ? comparison(final.pass, 'v', final.v, final.local, 'local estimate')
      : comparison(final.pass, 'z', stepper.z.y, final.global, 'global estimate')),
  });

  const passes = trials.map(({ pass }, i) => ({
    ...pass,
    names: { y: i === 0 ? 'V' : 'Z', h: 'h', result: 'r' },
    ...(quenched && { label: i === 0 ? 'first try' : 'after the quench' }),
  }));
  return { t, h, y, passes, result: final.pass.result, remarks };
}
