import type { AdaptivePace, Control } from './adaptive-pace.ts';
import { combine } from './estimates.ts';
import type { GeneratedStep } from './generated-step.ts';
import type { Cruise, Watcher } from './march.ts';
import type { Stride } from './pace.ts';
import type { TraceWriter } from './trace-writer.ts';

/**
 * What `march`, `adaptivePace` and `embeddedAttempt` do together when nothing special happens, as one flat loop.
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
    if (!sizes) return 0;
    const { controller, endRule, maxStep, tEnd } = control;
    let { from, to } = ends;
    let taken = 0;
    for (; taken < most && from.t !== tEnd && !trace.atLimit; taken++) {
      if (!endRule(from.t, Math.min(state.size, maxStep), tEnd, state.afterRejection, stride)) break;
      to.moveTo(stride.end);
      step.takeStride(from, stride, to);
      const err = sizes.length > 1 ? combine(sizes[0], sizes[1]) : sizes[0];
      const accepted = controller.accepts(err);
      state.size = Math.abs(stride.h) * controller.factor(err, state);
      state.afterRejection = !accepted;
      if (accepted) watcher?.(from, to);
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
