import type { Task } from '../../base/task.ts';
import type { Problem } from '../../expression/problem.ts';
import type { Stepper } from '../../stepping/stepper.ts';
import { fixedPace } from '../../stepping/control/fixed-pace.ts';
import { march, type Watcher } from '../../stepping/march.ts';
import type { Stop } from '../../stepping/stop.ts';
import type { TraceWriter } from '../../stepping/trace/trace-writer.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { twoStepAttempt } from './attempt.ts';
import { sigmaPace } from './pace.ts';
import type { Settings } from './settings.ts';
import { starterAttempt } from './starter.ts';

const FORCED = 'Steps of the least size were accepted although they missed the tolerance.';

export function integrate(
  problem: Problem,
  method: RungeKutta,
  settings: Settings,
  trace: TraceWriter,
): Task<Stop> {
  let current: Stepper = starterAttempt(problem, method, settings);
  const { last } = starterAttempt(problem, method, settings);
  const twoStep = twoStepAttempt(last, settings);
  let [taken, err] = [NaN, NaN];
  const stepper: Stepper = {
    problem,
    take(from, h, to) {
      taken = h;
      err = current.take(from, h, to);
      return err;
    },
    last,
    work: () => current.work(),
    pieces: () => current.pieces(),
    describe: () => current.describe(),
  };
  const shift: Watcher = (from) => {
    if (err > 1 && !trace.notes.includes(FORCED)) trace.notes.push(FORCED);
    twoStep.leave(from, taken);
    current = twoStep;
    return undefined;
  };
  const pace =
    typeof settings.pace === 'number' ? fixedPace(problem, settings.pace) : sigmaPace(problem, settings.pace);
  return march({ stepper, pace, watchers: [shift] }, trace);
}
