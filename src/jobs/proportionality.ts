import { asPart } from '../core/base/task.ts';
import type { Probe } from '../core/studies/error/error-probes.ts';
import { proportionality, spaced } from '../core/studies/error/proportionality.ts';
import { referenceMethods, resolveRun } from '../scene/resolve.ts';
import { truthTask, type RunInput } from './runs.ts';

/** What the panel asks of each run. */
export interface Question {
  where: Probe['where'];
  quantity: Probe['quantity'];
  component: number;
  /** The least and greatest time to judge, inside the problem's interval. */
  range: [number, number];
}

const JUDGED_POINTS = 101;
const OUTPUT_POINTS = 201;
const SHARE_OF_TRUTH = 0.2;

export const PROPORTIONALITY_JOBS = {
  proportionality({ equations, run, where, quantity, component, range }: RunInput & Question) {
    function* task() {
      const setup = resolveRun(equations, run);
      const { t0, tEnd } = setup.problem;
      const probe: Probe =
        quantity === 'ideal-slope'
          ? { where: 'output', quantity, methods: referenceMethods() }
          : { where, quantity };
      const times =
        probe.where === 'output' ? spaced(t0, tEnd, OUTPUT_POINTS) : spaced(...range, JUDGED_POINTS);
      const truth = yield* asPart(truthTask(equations), 0, SHARE_OF_TRUTH);
      return yield* asPart(
        proportionality(setup, truth, { ...probe, times, range, component }),
        SHARE_OF_TRUTH,
        1,
      );
    }
    return { task: task() };
  },
};
