import type { Probe } from '../core/studies/error/error-probes.ts';
import { proportionality, spaced } from '../core/studies/error/proportionality.ts';
import { referenceMethods } from '../scene/resolve.ts';
import { againstTruth, type RunInput } from './runs.ts';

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
  proportionality: ({ where, quantity, component, range, ...input }: RunInput & Question) => ({
    task: againstTruth(input, SHARE_OF_TRUTH, (setup, truth) => {
      const { t0, tEnd } = setup.problem;
      const probe: Probe =
        quantity === 'ideal-slope'
          ? { where: 'output', quantity, methods: referenceMethods() }
          : { where, quantity };
      const times =
        probe.where === 'output' ? spaced(t0, tEnd, OUTPUT_POINTS) : spaced(...range, JUDGED_POINTS);
      return proportionality(setup, truth, { ...probe, times, range, component });
    }),
  }),
};
