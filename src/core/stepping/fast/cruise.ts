import type { AdaptivePace, Control } from '../control/adaptive-pace.ts';
import { LEAST_PREVIOUS_ERR } from '../control/controller.ts';
import { combine } from '../control/estimates.ts';
import type { GeneratedStep } from './generated-step.ts';
import type { Cruise, Watcher } from '../march.ts';
import type { Stride } from '../control/pace.ts';
import type { TraceWriter } from '../trace/trace-writer.ts';

/**
 * What `march`, `adaptivePace` and `embeddedStepper` do together when nothing special happens, as one flat loop.
 * On a small system the calls between those three cost more than the step itself. The run must have no landings,
 * and `watcher` must only look. The loop returns before any attempt that `march` would not make.
 */
export function cruise(
  step: GeneratedStep,
  { state }: AdaptivePace,
  control: Control,
  watcher: Watcher | undefined,
  trace: TraceWriter,
): Cruise {
  const stride: Stride = { h: NaN, end: NaN };
  return (ends, most) => {
    const sizes = step.measured?.sizes;
    const { controller, endRule, maxStep, tEnd } = control;
    if (!sizes || !controller.settings) return 0;
    const { safety, alpha, beta, facMin, facMax, leastErr = 0 } = controller.settings;
    let { from, to } = ends;
    let taken = 0;
    for (; taken < most && from.t !== tEnd && !trace.atLimit; taken++) {
      const { errPrevious = 0, afterRejection } = state;
      if (!endRule(from.t, Math.min(state.size, maxStep), tEnd, afterRejection, stride)) break;
      to.moveTo(stride.end);
      step.takeStride(from, stride, to);
      const err = sizes.length > 1 ? combine(sizes[0], sizes[1]) : sizes[0];
      let accepted = true;
      let factor: number;
      // Where none of its special cases applies, the controller's formula is written out.
      if (err < 1 && err > leastErr && errPrevious > LEAST_PREVIOUS_ERR && !afterRejection) {
        const proposed = safety * err ** -alpha * (beta === 0 ? 1 : errPrevious ** beta);
        factor = Math.min(Math.max(proposed, facMin), facMax);
      } else {
        accepted = controller.accepts(err);
        factor = controller.factor(err, state);
      }
      state.size = Math.abs(stride.h) * factor;
      state.afterRejection = !accepted;
      if (accepted) watcher?.(from, to, false);
      trace.write(to.t, stride.h, err, accepted, to.y);
      if (!accepted) continue;
      state.errPrevious = err;
      const spare = from;
      from = to;
      to = spare;
    }
    ends.from = from;
    ends.to = to;
    return taken;
  };
}
