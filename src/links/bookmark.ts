import { InputError } from '../core/base/input-error.ts';
import { plural } from '../core/base/format.ts';
import type { Edit } from '../scene/edits.ts';
import type { Scene } from '../scene/schema.ts';
import { findLesson } from '../content/lessons/index.ts';
import type { Lesson } from '../lessons/lesson.ts';
import { readLesson } from '../lessons/read-lesson.ts';
import { sceneOfStep, withFields } from '../lessons/steps.ts';

/** A lesson and one of its steps, as a scene holds them. */
export type Bookmark = NonNullable<Scene['lesson']>;

/** Checking a lesson reads all its scenes, so the last one is remembered. */
let lastRead: { own: unknown; lesson: Lesson } | undefined;

function ownLesson(own: unknown): Lesson {
  if (!lastRead || lastRead.own !== own) lastRead = { own, lesson: readLesson(own) };
  return lastRead.lesson;
}

/** Throws an `InputError` if there is no such lesson, or no such step. */
export function lessonAt({ id, step, own }: Bookmark): Lesson {
  const lesson = own === undefined ? findLesson(id) : ownLesson(own);
  if (!lesson) throw new InputError(`There is no lesson called “${id}”.`);
  if (!Object.hasOwn(lesson.steps, step))
    throw new InputError(
      `“${lesson.title}” has no such step. It has ${plural(lesson.steps.length, 'step')}.`,
    );
  return lesson;
}

/** The theme, and being an embed, stay the viewer's whatever a lesson says. */
const seenBy = ({ display }: Scene, lesson: Bookmark | undefined, scene: Scene): Scene => ({
  ...scene,
  page: undefined,
  lesson,
  display: { ...display, enlarged: scene.display.enlarged, range: undefined },
});

/** Shows a step's scene, with `fields` laid over it. */
export const openStep =
  (bookmark: Bookmark, fields?: Record<string, unknown>): Edit =>
  (scene) =>
    seenBy(scene, bookmark, withFields(sceneOfStep(lessonAt(bookmark), bookmark.step), fields));

/** Lays a lesson's `fields` over the scene as the student has made it. */
export const layOver =
  (fields?: Record<string, unknown>): Edit =>
  (scene) =>
    seenBy(scene, scene.lesson, withFields(scene, fields));

/** The order of an object's fields makes no difference, and nor does a field that is undefined. */
const inOrder = (_: string, value: unknown) =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)))
    : value;

export const sameData = (a: unknown, b: unknown): boolean =>
  JSON.stringify(a, inOrder) === JSON.stringify(b, inOrder);

const pictureOf = ({ problem, runs, panels, cursor, settings }: Scene) => [
  problem,
  runs,
  panels,
  cursor,
  settings,
];

export const samePicture = (a: Scene, b: Scene): boolean => sameData(pictureOf(a), pictureOf(b));
