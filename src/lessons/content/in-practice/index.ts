import type { LessonInput } from '../../lesson.ts';

export const IN_PRACTICE: LessonInput[] = [];
