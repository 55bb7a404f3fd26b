import { formatNumber } from '../../base/format.ts';
import type { Task } from '../../base/task.ts';
import { maxNorm } from '../../linalg/vector.ts';
import type { Problem } from '../../expression/problem.ts';
import { elementaryController } from '../../stepping/control/controller.ts';
import { clipToEnd, LEAST_RELATIVE_STEP } from '../../stepping/control/end-rules.ts';
import { march, type Watcher } from '../../stepping/march.ts';
import type { Pace } from '../../stepping/control/pace.ts';
import type { Point } from '../../stepping/point.ts';
import { timeText, type Stop } from '../../stepping/stop.ts';
import type { TraceWriter } from '../../stepping/trace/trace-writer.ts';
import { writeColumn } from '../extra-columns.ts';
import { ERROR_ESTIMATE } from '../run.ts';
import { QuenchStepper } from './stepper.ts';
import { referenceError } from './reference-error.ts';
import type { Settings } from './settings.ts';

/** Our own limit: on a chaotic problem the paper's rule would raise the tolerance for ever. */
const MOST_RELAXATION = 100;

/** The reference's estimated error over the tolerance that it is tested against, before any relaxation. */
function doubt(E: Float64Array, z: Float64Array, { relax, rtol, atol, ratio }: Settings): number {
  if (relax === 'off') return 0;
  return relax === 'scaled' ? ratio(E, z) : maxNorm(E) / Math.min(atol || rtol, rtol || atol);
}

export function* integrate(problem: Problem, settings: Settings, trace: TraceWriter): Task<Stop> {
  const { quench, referenceEstimate, gamma, eta, delta } = settings;
  const stepper = new QuenchStepper(problem, settings);
  const error =
    quench && referenceEstimate !== 'off' ? referenceError(stepper.reference, referenceEstimate) : undefined;
  const controller = elementaryController(0.8, 1 / (settings.low.order + 1), 2, 0.25);
  const uncertain = `the order-${settings.reference.order} reference is itself too uncertain`;
  const at = (t: number) => timeText(problem.time.text, t, 4);
  let size = Math.max(settings.firstStep, LEAST_RELATIVE_STEP * Math.abs(problem.t0));
  let quenched = false;
  let firstRelaxed: number | undefined;

  function writeState(carried: Point, reference: Point): void {
    writeColumn(trace, 'carried', carried.y);
    writeColumn(trace, 'reference', reference.y);
    writeColumn(trace, 'relaxation', [stepper.relaxation]);
  }

  function relax(t: number): Stop | undefined {
    if (stepper.relaxation * eta > MOST_RELAXATION) {
      const message = `Stopped at ${at(t)}: accuracy is lost, since ${uncertain} even for ${formatNumber(stepper.relaxation)} times the tolerance. The problem may be chaotic, unstable or not smooth, or the tolerance too near rounding.`;
      return { reason: 'scheme', t, message };
    }
    stepper.relaxation *= eta;
    firstRelaxed ??= t;
    trace.mark({
      kind: 'relaxed',
      t,
      label: `tolerance raised to ${formatNumber(delta * stepper.relaxation)}`,
    });
    return undefined;
  }

  const pace: Pace = {
    choose: (from, stride) => clipToEnd(from.t, size, problem.tEnd, stepper.retry, stride),
    accepts(err, { h }) {
      const { accepted, trials } = stepper;
      size = Math.abs(h) * (accepted && !settings.grow ? 1 : controller.factor(err));
      stepper.retry = !accepted;
      quenched ||= trials.length > 1;
      if (!accepted) writeState(stepper.V, stepper.Z);
      return accepted;
    },
  };

  const conclude: Watcher = (from, to, cut) => {
    const { Z, z, v } = stepper;
    if (quenched) trace.mark({ kind: 'quench', t: to.t, label: 'quench' });
    quenched = false;
    writeColumn(trace, 'tolerance', [delta * stepper.relaxation]);
    let lost: Stop | undefined;
    if (error) {
      error.update();
      writeColumn(trace, 'referenceError', error.E);
      writeColumn(trace, 'referenceErrorSize', [delta * settings.ratio(error.E, z.y)]);
      if (doubt(error.E, z.y, settings) > gamma * stepper.relaxation) lost = relax(to.t);
    }
    if (cut && quench) {
      // The reference must end where the event has cut the step.
      z.moveTo(to.t);
      stepper.reference.take(Z, to.t - from.t, z);
    }
    writeColumn(
      trace,
      ERROR_ESTIMATE,
      to.y.map((r, i) => r - z.y[i]),
    );
    writeState(v, z);
    return lost;
  };

  const stop = yield* march({ stepper, pace, watchers: [conclude] }, trace);
  if (firstRelaxed !== undefined)
    trace.notes.push(
      `From ${at(firstRelaxed)} ${uncertain}; the tolerance was raised to ${formatNumber(delta * stepper.relaxation)}.`,
    );
  return stop;
}
