import { findRegions, stabilityTrail } from '../core/studies/stability/run-stability.ts';
import { resolveRun } from '../scene/resolve.ts';
import type { RunInput } from './runs.ts';

export const STABILITY_JOBS = {
  regions: ({ equations, run }: RunInput) => ({ task: findRegions(resolveRun(equations, run)) }),

  /** hλ along a run, and the largest step that is stable all the way. */
  trail: ({ equations, run }: RunInput) => ({ task: stabilityTrail(resolveRun(equations, run)) }),
};
