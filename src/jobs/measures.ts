import { asJob, asPart, type Task } from '../core/base/task.ts';
import { completeRun, unchecked } from '../core/schemes/run.ts';
import { measure, type Measured, type MeasureName, type Where } from '../core/studies/measures.ts';
import { resolveRun } from '../scene/resolve.ts';
import { runEquations } from '../scene/run-equations.ts';
import type { Run } from '../scene/schema.ts';
import { truthTask } from './runs.ts';

export interface MeasuresInput {
  equations: string;
  runs: Run[];
  /** By the name that each is to have. `run` counts from 0. */
  wanted: Record<string, Partial<Where> & { of: MeasureName; run?: number }>;
}

function* carryOut(equations: string, run: Run): Task<Measured> {
  const setup = resolveRun(equations, run);
  return {
    ...setup,
    ...(yield* completeRun(unchecked(setup))),
    truth: yield* truthTask(runEquations(equations, run)),
  };
}

export function* takeMeasures({ equations, runs, wanted }: MeasuresInput): Task<Record<string, number>> {
  const values = Object.fromEntries(Object.keys(wanted).map((name) => [name, NaN]));
  for (const [index, run] of runs.entries()) {
    const own = Object.entries(wanted).filter(([, { run: of = 0 }]) => of === index);
    if (own.length === 0) continue;
    const measured = yield* asPart(carryOut(equations, run), index / runs.length, (index + 1) / runs.length);
    for (const [name, { of, ...where }] of own) values[name] = measure(measured, of, where);
  }
  return values;
}

export const MEASURE_JOBS = { measures: asJob(takeMeasures) };
