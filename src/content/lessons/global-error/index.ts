import type { LessonInput } from '../../../lessons/lesson.ts';
import { errorEmbedding } from './error-embedding.ts';
import { estimatingTheError } from './estimating-the-error.ts';
import { eulerUnderControl } from './euler-under-control.ts';
import { jumpsAndDelays } from './jumps-and-delays.ts';
import { quenching } from './quenching.ts';
import { toleranceIsNotError } from './tolerance-is-not-error.ts';

export const GLOBAL_ERROR: LessonInput[] = [
  toleranceIsNotError,
  estimatingTheError,
  quenching,
  eulerUnderControl,
  errorEmbedding,
  jumpsAndDelays,
];
