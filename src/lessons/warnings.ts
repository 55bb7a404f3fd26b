import { tryReading } from '../core/base/input-error.ts';
import { didYouMean, unknownName, warningsFor } from '../scene/near-names.ts';
import { SceneSchema } from '../scene/schema.ts';
import { strayFields } from '../scene/stray-fields.ts';
import { fieldWarnings, panelWarnings } from '../scene/warnings.ts';
import { LessonSchema } from './lesson.ts';
import { placeName, readLesson } from './read-lesson.ts';

/** The fields that are ignored in a lesson and in its scenes. One that cannot be read gets an error instead. */
export function lessonWarnings(data: unknown): string[] {
  const lesson = data === undefined ? undefined : tryReading(() => readLesson(data)).value;
  if (!lesson) return [];
  const ofLesson = warningsFor(strayFields(LessonSchema, data), ({ path, name, known }) => {
    const advice = Object.hasOwn(SceneSchema.entries, name)
      ? 'It belongs in the “scene” of a step.'
      : undefined;
    return unknownName(
      placeName(path).replace('the lesson, step', 'step'),
      name,
      didYouMean(name, known) ?? advice,
    );
  });
  const ofScenes = lesson.steps.flatMap(({ scene, question }, step) => {
    const solution = question?.kind === 'scene' ? question.solution : undefined;
    const scenes = { scene, 'question.reveal': question?.reveal, 'question.solution': solution };
    return Object.entries(scenes).flatMap(([name, fields = {}]) => {
      const place = placeName(['steps', step, name]);
      const panels = panelWarnings((fields.panels ?? []) as string[]).map(
        (warning) => `In ${place}: ${warning}`,
      );
      return [...fieldWarnings(fields, place), ...panels];
    });
  });
  return [...ofLesson, ...ofScenes];
}
