import type { MeasuresInput } from '../jobs/measures.ts';
import { equationsOf } from '../scene/resolve.ts';
import { readScene, SCENE_VERSION, type Scene } from '../scene/schema.ts';
import type { Lesson } from './lesson.ts';

export const withFields = (scene: Partial<Scene>, fields: Record<string, unknown> = {}): Scene =>
  readScene({ ...scene, ...fields, version: SCENE_VERSION });

/** The scene that a step opens on. */
export const sceneOfStep = ({ steps }: Lesson, index: number): Scene =>
  withFields({}, Object.fromEntries(steps.slice(0, index + 1).flatMap(({ scene }) => Object.entries(scene))));

/** The job that measures a step's values on `scene`. */
export function valuesWanted({ steps }: Lesson, index: number, scene: Scene): MeasuresInput {
  const wanted = Object.fromEntries(
    steps.slice(0, index + 1).flatMap(({ values }) => Object.entries(values)),
  );
  return { equations: equationsOf(scene.problem), runs: scene.runs, wanted };
}
