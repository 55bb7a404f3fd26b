import * as v from 'valibot';
import { finish } from '../core/base/task.ts';
import type { MeasureName } from '../core/studies/measures.ts';
import { LessonSchema, type LessonInput } from '../lessons/lesson.ts';
import { sceneOfStep, withFields } from '../lessons/steps.ts';
import { takeMeasures } from '../jobs/measures.ts';
import { equationsOf, resolveRun } from '../scene/resolve.ts';
import type { Scene } from '../scene/schema.ts';

/** The scene of a step (from 1) once its answer is revealed, with `fields` laid over it. */
export function revealed(input: LessonInput, step: number, fields: Record<string, unknown> = {}): Scene {
  const lesson = v.parse(LessonSchema, input);
  return withFields(sceneOfStep(lesson, step - 1), { ...lesson.steps[step - 1].question?.reveal, ...fields });
}

export const setupsOf = ({ problem, runs }: Scene) =>
  runs.map((run) => resolveRun(equationsOf(problem), run));

/** One measure of each run. */
export function measuresOf({ problem, runs }: Scene, of: MeasureName, name = ''): number[] {
  const wanted = Object.fromEntries(runs.map((_, run) => [run, { of, run, name }]));
  return Object.values(finish(takeMeasures({ equations: equationsOf(problem), runs, wanted })));
}
