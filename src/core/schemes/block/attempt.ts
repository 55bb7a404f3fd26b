import type { Attempt } from '../../stepping/attempt.ts';
import { embeddedAttempt } from '../../stepping/estimates.ts';
import type { Norm } from '../../stepping/norm.ts';
import type { BlockStep } from './block-step.ts';
import type { Code } from './codes.ts';

/** A block with its two tests. Its err is that of the last test that it reached. */
export function blockAttempt(step: BlockStep, norm: Norm, { endScale, endWeight }: Code): Attempt {
  const whole = embeddedAttempt(step, {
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
