import { numberTex } from '../../base/format.ts';
import type { Stepper } from '../../stepping/stepper.ts';
import { replayAttempt, stepEnd } from '../../stepping/trace/replay.ts';
import type { Remark, StepDetail } from '../../stepping/step-detail.ts';
import type { Trace } from '../../stepping/trace/trace.ts';
import { ROOM_TO_GROW, SIGMA } from './pace.ts';
import { isStarting } from './stepper.ts';

function starterRemark({ t, h, result, passes }: StepDetail, accepted: boolean): Remark {
  const source = passes.length > 0 ? 'this ordinary Runge–Kutta step' : 'the exact solution';
  return {
    title: accepted ? 'The starter is done' : 'Starter rejected',
    sentence: accepted
      ? `A two-step method needs two points to begin. The second comes from ${source}, and from here on the pseudo Runge–Kutta method takes over.`
      : 'The starter misses the tolerance, so it tries again with half the step.',
    lines: () => [
      accepted ? { left: 'h', right: numberTex(h) } : { left: 'h_\\text{next}', right: numberTex(h / 2) },
    ],
    points: [{ t: t + h, y: result, tex: 'y_1' }],
  };
}

function verdictSentence(err: number, accepted: boolean): string {
  if (!accepted)
    return `The estimate misses the tolerance, so $\\sigma$ is cut to $${SIGMA.cut}\\min(\\sigma, 1)$. The stages do not depend on $\\sigma$, so the next try costs no evaluation.`;
  if (!(err <= 1)) return 'The estimate misses the tolerance, but a step of the least size is kept anyway.';
  return err < ROOM_TO_GROW
    ? `The estimate is under half the tolerance, so the step is kept, and the next may be ${SIGMA.grown} times as long.`
    : 'The estimate is within the tolerance, but over half of it. The step is kept, and the next does not grow.';
}

function verdictRemark(trace: Trace, row: number, tEnd: number): Remark {
  const [err, accepted] = [trace.err(row), trace.accepted(row)];
  const isLast = row + 1 >= trace.rows;
  const unit = trace.h(accepted ? row : trace.startRow(row));
  const lands =
    !isLast && stepEnd(trace, row + 1) === tEnd ? ' It has only to reach the end of the interval.' : '';
  return {
    title: accepted ? 'Accepted' : 'Rejected, at no cost',
    sentence:
      isLast && err <= 1
        ? 'The estimate is within the tolerance, so the step is kept. The run ends here.'
        : verdictSentence(err, accepted) + lands,
    lines: () => [
      { left: '\\text{err}', right: numberTex(err, 3) },
      ...(isLast
        ? []
        : [
            { left: 'h', right: numberTex(unit) },
            { left: '\\sigma_\\text{next}', right: numberTex(trace.h(row + 1) / unit) },
          ]),
    ],
    readings: [{ name: 'estimate', ratio: err }],
  };
}

export function replay(stepper: Stepper, controlled: boolean, trace: Trace, row: number): StepDetail {
  const detail = replayAttempt(stepper, trace, row);
  if (isStarting(trace, row)) {
    const passes = detail.passes.map((pass) => ({
      ...pass,
      label: pass.label ? `starter’s ${pass.label}` : 'starter',
    }));
    return { ...detail, passes, remarks: [starterRemark(detail, trace.accepted(row))] };
  }
  return {
    ...detail,
    remarks: controlled ? [verdictRemark(trace, row, stepper.problem.tEnd)] : [],
  };
}
