import type { LessonInput } from '../../lesson.ts';
import { euler } from './euler.ts';

export const FIRST_STEPS: LessonInput[] = [euler];
