import type { LessonInput } from '../../lesson.ts';

export const GLOBAL_ERROR: LessonInput[] = [];
