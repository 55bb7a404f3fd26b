import type { LessonInput } from '../../../lessons/lesson.ts';
import { euler } from './euler.ts';
import { midpoint } from './midpoint.ts';
import { order } from './order.ts';
import { rk4 } from './rk4.ts';
import { stability } from './stability.ts';
import { stiffness } from './stiffness.ts';
import { tableau } from './tableau.ts';
import { trees } from './trees.ts';

export const FIRST_STEPS: LessonInput[] = [euler, midpoint, rk4, tableau, order, trees, stability, stiffness];
