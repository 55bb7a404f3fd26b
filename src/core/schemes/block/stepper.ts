import type { Problem } from '../../expression/problem.ts';
import { plainStepper, type TableauStepper } from '../../stepping/stepper.ts';
import { embeddedStepper } from '../../stepping/control/estimates.ts';
import { makeStep } from '../../stepping/make-step.ts';
import type { Norm } from '../../stepping/control/norm.ts';
import type { Pace } from '../../stepping/control/pace.ts';
import type { Step } from '../../stepping/step.ts';
import type { TraceWriter } from '../../stepping/trace/trace-writer.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { BlockStep } from './block-step.ts';
import type { Code } from './codes.ts';
import type { Pacing } from './pacing.ts';

/** A block with its two tests. Its err is that of the last test that it reached. */
function testedTwice(step: BlockStep, norm: Norm, { endScale, endWeight }: Code): TableauStepper {
  const whole = embeddedStepper(step, {
    ...norm,
    scale(y, yNew, out) {
      norm.scale(step.yMid, endScale === 'first' ? y : yNew, out);
      for (let i = 0; i < out.length; i++) out[i] /= endWeight;
    },
  });
  return {
    ...whole,
    take(from, h, to) {
      const err = whole.take(from, h, to);
      return step.abandoned ? step.midErr : err;
    },
    describe: () =>
      step.abandoned ? { passes: [step.describe()], estimate: step.midEstimate() } : whole.describe(),
  };
}

export function stepperOf(
  problem: Problem,
  method: RungeKutta,
  { tests }: Pacing,
  plainPair: boolean,
): TableauStepper {
  if (plainPair || !method.block) {
    const step = makeStep(problem, method, 'b');
    return tests ? embeddedStepper(step, tests.norm) : plainStepper(step);
  }
  const step = new BlockStep(problem, method, method.block, tests?.norm);
  return tests ? testedTwice(step, tests.norm, tests.code) : plainStepper(step);
}

/** `pace`, which also marks the blocks that end at their midpoint. No watcher sees those. */
export const markingAbandoned = (pace: Pace, step: Step, trace: Pick<TraceWriter, 'mark'>): Pace => ({
  ...pace,
  accepts(err, stride) {
    if (step instanceof BlockStep && step.abandoned)
      trace.mark({
        kind: 'abandoned',
        t: step.to.t,
        stepEnd: stride.end,
        label: 'Abandoned at its midpoint',
      });
    return pace.accepts(err, stride);
  },
});
