import * as v from 'valibot';
import { FIRST_STEPS } from './first-steps/index.ts';
import { GLOBAL_ERROR } from './global-error/index.ts';
import { IN_PRACTICE } from './in-practice/index.ts';
import { OTHER_METHODS } from './other-methods/index.ts';
import { LessonSchema, type Lesson, type LessonInput } from '../../lessons/lesson.ts';

const part = (name: string, lessons: LessonInput[]) => ({
  name,
  lessons: lessons.map((lesson) => v.parse(LessonSchema, lesson)),
});

/** The course, in the order in which it is meant to be taken. */
export const PARTS = [
  part('First steps', FIRST_STEPS),
  part('Solvers in practice', IN_PRACTICE),
  part('From the research: the global error', GLOBAL_ERROR),
  part('From the research: other ways to step', OTHER_METHODS),
];

export const LESSONS: readonly Lesson[] = PARTS.flatMap(({ lessons }) => lessons);

export const findLesson = (id: string): Lesson | undefined => LESSONS.find((lesson) => lesson.id === id);
