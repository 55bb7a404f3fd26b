import { stabilityTrail } from '../../core/studies/run-stability.ts';
import { resolveRun } from '../resolve.ts';
import type { RunInput } from './runs.ts';

export const STABILITY_JOBS = {
  /** hλ along a run, and the largest step that is stable all the way. */
  trail: ({ equations, run }: RunInput) => ({ task: stabilityTrail(resolveRun(equations, run)) }),
};
