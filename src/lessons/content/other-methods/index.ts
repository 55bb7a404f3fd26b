import type { LessonInput } from '../../lesson.ts';

export const OTHER_METHODS: LessonInput[] = [];
